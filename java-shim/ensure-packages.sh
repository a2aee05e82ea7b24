#!/bin/sh
# Succeeds if what a make target needs is there, installing Debian's packages where that needs no password.
#   ensure-packages.sh build GRADLE    a JDK, and Gradle as the command GRADLE
#   ensure-packages.sh desktop         Xvfb, and the part of the JRE that draws windows
#   ensure-packages.sh wine            Wine

packages=
if [ "$1" = build ]; then
    needs="a JDK (11 or later) and Gradle"
    command -v "$2" >/dev/null || packages=gradle
    command -v javac >/dev/null || [ -x "${JAVA_HOME:-}/bin/javac" ] || packages="default-jdk-headless $packages"
elif [ "$1" = wine ]; then
    needs="Wine"
    command -v wine >/dev/null || packages="wine wine64"
else
    needs="Xvfb and a JRE that is not headless"
    setting() { java -XshowSettings:properties -version 2>&1 | sed -n "s/^ *$1 = //p"; }
    command -v Xvfb >/dev/null || packages=xvfb
    [ -f "$(setting java.home)/lib/libawt_xawt.so" ] ||
        packages="openjdk-$(setting java.specification.version)-jre fontconfig $packages"
fi
[ -n "$packages" ] || exit 0

as_root=
[ "$(id -u)" = 0 ] || as_root="sudo -n"
if command -v apt-get >/dev/null && $as_root true 2>/dev/null; then
    # Two of make's jobs may be here at once.
    exec 9<"$0" && flock 9
    echo "Installing $packages"
    $as_root apt-get -qq update
    $as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq install --no-install-recommends $packages >/dev/null && exit 0
fi
echo "Install $needs, then run make again. On Debian: sudo apt-get install $packages" >&2
exit 1
