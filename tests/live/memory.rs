use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use crate::nightscout::{entry, meal};
use crate::{DAY, MINUTE, START_S, Scene};

thread_local! {
    static HELD: Cell<isize> = const { Cell::new(0) };
}

/// Counts the bytes that each thread holds.
struct Counting;

// SAFETY: every call is passed on to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        HELD.set(HELD.get() + layout.size() as isize);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HELD.set(HELD.get() - layout.size() as isize);
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn thirty_days_of_polling_leave_memory_flat() {
    let reading = |second: i64| entry(second, 60 + (second / 300 % 160).abs_diff(80) as u16 * 2);
    let mut scene = Scene::new((START_S - 31 * DAY..=START_S).step_by(300).map(reading).collect());
    scene.site.treatments = (0..124).map(|step| meal(START_S - step * DAY / 4, 40)).collect();
    scene.poll();
    let mut held = Vec::new();
    for step in 1..=30 * 288 {
        scene.now_s += 5 * MINUTE;
        // The site holds no more than a poll asks for, so that it is not what is measured.
        if step == 1 || step % 36 == 0 {
            scene.site.entries = (0..320).map(|back| reading(scene.now_s - back * 300)).collect();
            let meals = (0..6).map(|back| meal((scene.now_s / (DAY / 4) - back) * DAY / 4, 40));
            scene.site.treatments = meals.collect();
            scene.poll();
        } else {
            scene.site.entries.push(reading(scene.now_s));
            scene.carry();
        }
        scene.asked.clear();
        if step % 288 == 0 {
            held.push(HELD.get());
        }
    }
    assert!((30 * 288 - 1..=30 * 288 + 1).contains(&scene.values().len()));
    let (early, late) = (held[1], held[29]);
    println!("bytes held after 2 days: {early}; after 30: {late}");
    assert!(late - early < early / 50, "{held:?}");
}
