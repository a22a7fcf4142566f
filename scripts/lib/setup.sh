# shellcheck shell=bash
# Installs what a script lacks. Source this at the top of the checkout.
#
# Rust tools go to ~/.cargo and JavaScript tools to node_modules/. Only system packages need root.

TRUNK_VERSION=0.21.14
WASM=wasm32-unknown-unknown
PATH="$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

say() { echo "kozue: $*" >&2; }
fail() { say "$@"; exit 1; }
has() { command -v "$1" >/dev/null; }

# Says what comes next, and at a terminal asks first.
announce() {
    local answer
    say "about to install $*"
    if [[ -t 0 && -z ${CI:-} ]]; then
        read -r -p "Go on? [Y/n] " answer
        [[ $answer != [Nn]* ]] || fail "stopped, as you asked"
    fi
}

# system_packages "DEBIAN NAMES" "HOMEBREW NAMES"
system_packages() {
    local names root=()
    if has apt-get; then
        read -r -a names <<<"$1"
        announce "system packages, as root: $1"
        if ((EUID != 0)); then
            has sudo || fail "there is no sudo here: as root, run apt-get install $1"
            root=(sudo)
        fi
        "${root[@]}" apt-get update -qq
        "${root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${names[@]}"
    elif has brew && [[ -n ${2:-} ]]; then
        read -r -a names <<<"$2"
        announce "Homebrew packages: $2"
        brew install "${names[@]}"
    else
        fail "install these, or your system's like, and run this again: $1"
    fi
}

# need COMMAND "DEBIAN NAMES" "HOMEBREW NAMES"
need() { has "$1" || system_packages "$2" "${3:-}"; }

need_rust() {
    local wanted found
    need cc build-essential
    if ! has cargo; then
        need curl "curl ca-certificates" curl
        announce "Rust, with rustup, in ~/.cargo and ~/.rustup"
        curl --proto '=https' --connect-timeout 10 -sSf https://sh.rustup.rs | sh -s -- -y --no-modify-path ||
            system_packages "rustc-web cargo-web rustfmt-web rust-web-clippy"
    fi
    wanted=$(sed -n 's/^rust-version = "1\.\([0-9]*\).*/\1/p' Cargo.toml)
    found=$(rustc --version | cut -d. -f2)
    ((found >= wanted)) || fail "Rust 1.$wanted or later is needed, and this is 1.$found: run rustup update"
}

# need_component SUBCOMMAND RUSTUP-NAME DEBIAN-NAME
need_component() {
    cargo "$1" --version >/dev/null 2>&1 && return
    announce "$2, with rustup"
    rustup component add "$2" || system_packages "$3"
}

need_node() {
    need npm "nodejs npm" node
    if ! cmp -s package-lock.json node_modules/.installed; then
        announce "the tools of package.json, in node_modules/"
        npm ci --no-audit --no-fund --prefer-offline
        cp package-lock.json node_modules/.installed
    fi
}

# need_crate COMMAND CRATE VERSION [CARGO OPTION]
need_crate() {
    [[ $("$1" --version 2>/dev/null) == *" $3"* ]] && return
    announce "$2 $3, with cargo install (some minutes)"
    # Unoptimised, they build in a fraction of the time and are still quick enough.
    cargo install "$2" --version "$3" --debug --force "${@:4}"
}

rust_has_wasm() { [[ -d $(rustc --print target-libdir --target $WASM) ]]; }

# The linker that goes with Debian's compiler, if all of that route is installed.
debian_linker() {
    dpkg -s rustc-web cargo-web rust-web-src rust-web-clippy >/dev/null 2>&1 &&
        compgen -G '/usr/bin/wasm-ld-[2-9][0-9]' | tail -n 1 | grep .
}

need_wasm() {
    need_rust
    rust_has_wasm || debian_linker >/dev/null && return
    if has rustup; then
        announce "Rust's $WASM target, with rustup"
        RUSTUP_MAX_RETRIES=0 RUSTUP_DOWNLOAD_TIMEOUT=15 rustup target add $WASM && return
    fi
    say "rustup cannot add $WASM, so Debian's compiler will build that standard library from source"
    system_packages "rustc-web cargo-web rust-web-src rust-web-clippy lld-22"
}

need_trunk() {
    need_bindgen
    need_crate trunk trunk $TRUNK_VERSION --locked
}

need_bindgen() {
    need_wasm
    need_node
    need_crate wasm-bindgen wasm-bindgen-cli "$(sed -n 's/^wasm-bindgen = .*"=\([0-9.]*\)".*/\1/p' Cargo.toml)"
}

need_browsers() {
    # macOS keeps its browsers off the PATH.
    local folder app
    for folder in /Applications "$HOME/Applications"; do
        for app in "Google Chrome" Chromium; do
            [[ -x $folder/$app.app/Contents/MacOS/$app ]] && export CHROMIUM=${CHROMIUM:-$folder/$app.app/Contents/MacOS/$app}
        done
        [[ -x $folder/Firefox.app/Contents/MacOS/firefox ]] && export FIREFOX=${FIREFOX:-$folder/Firefox.app/Contents/MacOS/firefox}
    done
    [[ -n ${CHROMIUM:-} ]] || has chromium || has chromium-browser || has google-chrome ||
        system_packages "chromium fonts-noto-cjk"
    [[ -n ${FIREFOX:-} ]] || has firefox || need firefox-esr firefox-esr
}

# WebKitGTK and its driver, where Debian's packages can be had.
need_webkit() {
    has WebKitWebDriver && has xvfb-run && return
    has apt-get && system_packages "webkit2gtk-driver xvfb xauth"
}

need_actionlint() {
    PATH="$PATH:$PWD/target/actionlint/bin"
    has actionlint && return
    has brew && system_packages actionlint actionlint && return
    has micromamba || return
    announce "actionlint, from conda-forge, in target/actionlint"
    micromamba create --quiet --yes --prefix "$PWD/target/actionlint" --channel conda-forge actionlint
}

# Runs a command with a compiler that can build for WebAssembly.
for_wasm() (
    # A folder apart, or the two compilers would rebuild each other's work.
    export CARGO_TARGET_DIR="$PWD/target/wasm"
    export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS='-C target-feature=+simd128'
    if ! rust_has_wasm; then
        mkdir -p "$CARGO_TARGET_DIR/bin"
        ln -sf /usr/bin/{cargo,rustc,cargo-clippy,clippy-driver} "$CARGO_TARGET_DIR/bin"
        PATH="$CARGO_TARGET_DIR/bin:$PATH"
        CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$(debian_linker)
        # For the standard library alone: our own source is stable Rust.
        export RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER
    fi
    "$@"
)
