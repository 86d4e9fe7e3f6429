%global debug_package %{nil}

Name: greeter
Version: 1.0
Release: 1%{?dist}
Summary: A program that says hello
License: MIT
Source0: greeter.c
BuildRequires: gcc, libgreet-devel

%description
%{summary}.

%build
gcc -o greeter %{SOURCE0} -L%{_libdir} -lgreet

%install
install -D greeter %{buildroot}%{_bindir}/greeter

%files
%{_bindir}/greeter
