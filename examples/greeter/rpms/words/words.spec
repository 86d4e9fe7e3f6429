Name: words
Version: 1.0
Release: 1%{?dist}
Summary: The greeting, as a C header
License: MIT
BuildArch: noarch
Source0: words.h

%description
%{summary}.

%install
install -D -m 644 %{SOURCE0} %{buildroot}%{_includedir}/words.h

%files
%{_includedir}/words.h
