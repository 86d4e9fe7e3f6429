%global debug_package %{nil}

Name: libgreet
Version: 1.0
Release: 1%{?dist}
Summary: A library that greets
License: MIT
Source0: greet.c
Source1: greet.h
BuildRequires: gcc, words

%description
%{summary}.

%package devel
Summary: The header of libgreet
Requires: libgreet = %{version}-%{release}

%description devel
%{summary}.

%build
gcc -shared -fPIC -Wl,-soname,libgreet.so.1 -o libgreet.so.1 %{SOURCE0}

%install
install -D libgreet.so.1 %{buildroot}%{_libdir}/libgreet.so.1
ln -s libgreet.so.1 %{buildroot}%{_libdir}/libgreet.so
install -D -m 644 %{SOURCE1} %{buildroot}%{_includedir}/greet.h

%files
%{_libdir}/libgreet.so.1

%files devel
%{_libdir}/libgreet.so
%{_includedir}/greet.h
