//! Gives freed memory back to the system.
#![allow(unsafe_code)]

/// glibc keeps the small blocks of a large tree for good, unless it is told otherwise. This takes
/// milliseconds, so it is only for after a call that took far longer.
#[cold]
pub fn trim() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        // SAFETY: this is glibc's signature. It takes the allocator's locks, and touches only
        // memory that is free.
        unsafe extern "C" {
            safe fn malloc_trim(pad: usize) -> std::ffi::c_int;
        }
        malloc_trim(0);
    }
}
