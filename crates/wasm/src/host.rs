//! Strings, bytes and panics across the boundary.

use std::cell::{Cell, RefCell};

mod imports {
    #[link(wasm_import_module = "host")]
    // SAFETY: `instance.ts` has these signatures, and writes only where `reserve` says.
    unsafe extern "C" {
        /// Writes the next argument into the inbox. Returns its length, or -1 if none is left.
        pub safe fn take() -> isize;
        pub safe fn give(text: *const u8, length: usize);
        /// Gives the call's last argument, as the host has it.
        pub safe fn give_back();
        pub safe fn give_number(number: u32);
        /// Calls a hook with the values given since the last one.
        pub safe fn ask(hook: u32) -> u32;
        pub safe fn panicked(place: *const u8, length: usize);
    }
}

pub use imports::{ask, give_number};

thread_local! {
    static INBOX: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
    static OUT: Cell<String> = const { Cell::new(String::new()) };
}

#[unsafe(no_mangle)]
extern "C" fn start() {
    // A panic's message can quote the caller's data, so only its place is passed on.
    std::panic::set_hook(Box::new(|panic| {
        let place = panic.location().map(ToString::to_string).unwrap_or_default();
        imports::panicked(place.as_ptr(), place.len());
    }));
}

/// Makes the inbox at least this long, keeping what it holds, and returns its address.
#[unsafe(no_mangle)]
extern "C" fn reserve(length: usize) -> *mut u8 {
    INBOX.with_borrow_mut(|inbox| {
        if inbox.len() < length {
            inbox.resize(length, 0);
        }
        inbox.as_mut_ptr()
    })
}

/// Lends the next argument, if there is one. Meanwhile a hook's answers get another inbox.
fn take<T>(look: impl FnOnce(Option<&[u8]>) -> T) -> T {
    let length = usize::try_from(imports::take()).ok();
    let inbox = INBOX.take();
    let result = look(length.map(|length| &inbox[..length]));
    INBOX.set(inbox);
    result
}

pub fn take_bytes<T>(look: impl FnOnce(&[u8]) -> T) -> T {
    take(|bytes| look(bytes.expect("the host passes every argument")))
}

pub fn take_text<T>(look: impl FnOnce(&str) -> T) -> T {
    // SAFETY: where a string is due the host passes a string, which it encodes as UTF-8.
    take_bytes(|bytes| look(unsafe { str::from_utf8_unchecked(bytes) }))
}

/// A copy of the next argument, or of a hook's answer.
pub fn take_answer() -> Option<String> {
    take(|bytes| bytes.map(|bytes| String::from_utf8_lossy(bytes).into()))
}

pub fn give(text: &str) {
    imports::give(text.as_ptr(), text.len());
}

/// Gives what has been made of `input`, the last argument. The host need not decode it if it is the same.
pub fn give_changed(input: &str, output: &str) {
    // U+FFFD may stand for a lone surrogate, which the host's string still has.
    if output == input && !input.contains('\u{fffd}') {
        imports::give_back();
    } else {
        give(output);
    }
}

/// Lends an empty buffer that one call after another reuses.
pub fn with_out<T>(work: impl FnOnce(&mut String) -> T) -> T {
    let mut out = OUT.take();
    out.clear();
    let result = work(&mut out);
    OUT.set(out);
    result
}

/// Gives what `change` makes of the next string.
pub fn map(change: impl FnOnce(&str, &mut String)) {
    with_out(|out| {
        take_text(|text| {
            change(text, out);
            give_changed(text, out);
        });
    });
}
