# shellcheck shell=bash
# Sourced by check-static.sh, after install.sh. Builds for musl on x86-64 Debian without rustup's
# targets: the standard library and its unwinder come from source, and the C library from Debian.

STATIC=$CACHE/static
RUST_VERSION=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)

# unpack_musl ARCH. With lists of its own, so that the system gains no foreign architecture.
unpack_musl() {
  local folder=$STATIC/musl-$1 name=arm64
  [[ $1 == aarch64 ]] || name=amd64
  local apt=(apt-get -qq -o "APT::Architecture=$name" -o "APT::Architectures=$name"
    -o "Dir::State::lists=$folder/lists" -o "Dir::Cache=$folder")
  mkdir -p "$folder/lists/partial"
  (cd "$folder" && "${apt[@]}" update && "${apt[@]}" download musl-dev && dpkg -x musl-dev_*.deb .)
}

musl_cflags() {
  echo "-nostdinc -isystem $STATIC/musl-$1/usr/include/$1-linux-musl" \
    "-isystem $("$1-linux-gnu-gcc" -print-file-name=include)"
}

# install_musl_target ARCH: fills the folder in which rustup's target has its C parts.
install_musl_target() {
  local rustlib=$STATIC/rust/lib/rustlib cc=$1-linux-gnu-gcc file
  local parts=$rustlib/$1-unknown-linux-musl/lib/self-contained
  local unwind=$rustlib/src/rust/src/llvm-project/libunwind
  [[ ! -e $parts/libunwind.a ]] || return 0
  have aarch64-linux-gnu-g++ || install_from_apt g++ g++-aarch64-linux-gnu
  [[ -d $rustlib/src ]] || install_from_conda static/rust --no-deps \
    {rust,rust-src,rust-std-x86_64-unknown-linux-gnu}="$RUST_VERSION"
  step "Making the C parts of $1 with musl"
  unpack_musl "$1"
  mkdir -p "$parts"
  cp "$STATIC/musl-$1/usr/lib/$1-linux-musl/"{*.o,libc.a} "$parts"
  for file in crt{begin,end}{,S}.o; do cp "$("$cc" -print-file-name="$file")" "$parts"; done
  for file in libunwind.cpp UnwindLevel1{,-gcc-ext}.c UnwindRegisters{Save,Restore}.S; do
    # shellcheck disable=SC2046 # A flag a word.
    "$cc" $(musl_cflags "$1") -I "$unwind/include" -w -O1 -fPIC -fno-exceptions -funwind-tables \
      -D_LIBUNWIND_IS_NATIVE_ONLY -DNDEBUG $([[ $file != *.cpp ]] || echo -fno-rtti) \
      -c "$unwind/src/$file" -o "$STATIC/musl-$1/$file.o"
  done
  "$1-linux-gnu-ar" rcs "$parts/libunwind.a" "$STATIC/musl-$1/"*.o
}

# musl_build ARCH CARGO OPTION...
musl_build() {
  local target=$1-unknown-linux-musl cc=$1-linux-gnu-gcc
  env "CC_${target//-/_}=$cc" "AR_${target//-/_}=$1-linux-gnu-ar" "CFLAGS_${target//-/_}=$(musl_cflags "$1")" \
    RUSTC="$STATIC/rust/bin/rustc" RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR="$STATIC/target" CARGO_INCREMENTAL=0 \
    "$STATIC/rust/bin/cargo" build -Zbuild-std --target "$target" --config "target.$target.linker='$cc'" "${@:2}"
}
