//! ntfy.sh takes 250 messages a day, and the stand-in refuses any more.

use lowcast_watcher::Input;

use crate::START_S;
use crate::world::{World, config};

fn taken(world: &World) -> u32 {
    world.services.taken[&(START_S / 86_400)]
}

#[test]
fn a_low_that_nobody_answers_all_day_leaves_room_for_a_new_one() {
    let mut world = World::new(config(&["mum"]), 48);
    world.tick_s = 60;
    world.stays(48, 21 * 60);
    let rang = world.rang("mum");
    // That is as long as 240 messages last.
    let mut until_short = rang.windows(2).filter(|pair| pair[1] <= 10 * 60);
    assert!(
        until_short.all(|pair| pair[1] - pair[0] <= 5) && rang[rang.len() - 1] > 16 * 60,
        "{rang:?}"
    );
    assert!(world.remarks.iter().any(|remark| remark.contains("messages are left")));
    world.reads(&[70, 95, 120, 121, 120, 95, 70, 50]);
    assert_eq!(world.last_ring("mum").minute, 21 * 60 + 35);
    assert!(taken(&world) < 250 && world.rang("dead-man").is_empty(), "{}", taken(&world));
}

#[test]
fn three_watchers_on_one_machine_share_the_day() {
    let mut world = World::new(config(&["mum"]), 120);
    world.tick_s = 300;
    for _ in 0..22 {
        world.stays(120, 60);
        let own = world.files.iter().find(|(name, _)| name.starts_with("posts-")).unwrap().1;
        world.give(Input::Ledgers(vec![serde_json::from_slice(own).unwrap(); 2]));
    }
    assert!(3 * taken(&world) <= 180 && world.rang("dead-man").is_empty(), "{}", taken(&world));
}

#[test]
fn a_watcher_that_keeps_starting_does_not_use_up_the_day() {
    let mut world = World::new(config(&["mum"]), 120);
    world.tick_s = 300;
    for step in 0..200 {
        world.reads(&[120 + step % 2]);
        world.kill();
    }
    assert!(taken(&world) <= 170 && world.rang("dead-man").is_empty(), "{}", taken(&world));
}

#[test]
fn a_stop_and_start_on_a_short_day_sets_the_message_for_a_dead_watcher_again() {
    let mut world = World::new(format!("daily_messages = 30\n{}", config(&["mum"])), 120);
    world.run(1);
    world.stop();
    assert!(world.services.dead_man.is_none());
    world.run(1);
    assert!(world.services.dead_man.is_some());
}
