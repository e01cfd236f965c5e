//! An alert lasts until it is answered or over, and passes from carer to carer.

use crate::services::PUSHOVER_TOKEN;
use crate::world::{SITE_TOKEN, Trouble, World, config};

#[test]
fn a_low_repeats_every_five_minutes_and_an_urgent_one_every_three() {
    let mut world = World::new(config(&["mum"]), 58);
    world.stays(58, 10);
    world.run(2);
    world.stays(50, 10);
    assert_eq!(world.rang("mum"), [0, 5, 10, 12, 15, 18, 21]);
    assert_eq!(world.titles("mum", true)[2..4], ["Ana: Low now", "Ana: Urgent low"]);
    world.reads(&[75, 95, 110]);
    assert_eq!(
        (world.rang("mum").len(), world.titles("mum", false)),
        (7, vec!["Ana: The low is over"])
    );
}

#[test]
fn a_repeat_has_the_reading_that_comes_with_it() {
    let mut world = World::new(config(&["mum"]), 60);
    world.reads(&[60, 59, 58]);
    let firsts = Vec::from_iter(world.told("mum", true).iter().map(|ring| &ring.body[..9]));
    assert_eq!(firsts, ["01:00  60", "01:05  59", "01:10  58"]);
}

#[test]
fn a_warning_repeats_once_and_calls_no_second_carer() {
    let mut world = World::new(config(&["mum", "dad"]) + "sensitivity = 5", 130);
    world.reads(&[130, 120, 110, 100, 91, 83, 79, 76, 75, 74, 73]);
    assert_eq!(world.titles("mum", true), ["Ana: A low may be coming"; 2]);
    assert_eq!(world.rang("dad"), [0; 0]);
}

#[test]
fn an_answer_quiets_for_its_time_and_yields_to_worse() {
    let mut world = World::new(config(&["mum"]), 58);
    world.reads(&[58]);
    world.reads(&[57]);
    world.press(&world.last_ring("mum"), 0);
    world.stays(57, 40);
    assert_eq!(world.rang("mum"), [0, 5, 10, 40, 45]);
    assert!(world.told("mum", false)[0].body.contains("quiet for 30"));
    world.press(&world.last_ring("mum"), 0);
    world.reads(&[57, 50]);
    assert_eq!(
        (world.last_ring("mum").minute, world.last_ring("mum").title.as_str()),
        (58, "Ana: Urgent low")
    );
}

#[test]
fn an_old_replayed_or_guessed_answer_silences_nothing() {
    let mut world = World::new(config(&["mum"]), 58);
    world.reads(&[58]);
    let first = world.last_ring("mum");
    world.reads(&[50]);
    // The answer to the low comes after it has turned urgent.
    world.press(&first, 0);
    world.write("mum", "I've got it 00000000000000000000000000000000");
    world.reads(&[50]);
    assert_eq!(world.last_ring("mum").minute, 14);
    let urgent = world.last_ring("mum");
    world.press(&urgent, 0);
    world.reads(&[70, 95, 120, 95, 70, 50]);
    let rung = world.rang("mum").len();
    world.press(&urgent, 0);
    world.kill();
    world.stays(50, 10);
    assert_eq!(world.rang("mum").len(), rung + 3);
}

#[test]
fn each_carer_is_called_in_turn_and_all_learn_of_the_answer() {
    for (mg_dl, settings, called) in
        [(58, "", [10, 20]), (48, "", [5, 10]), (58, "escalate_minutes = 2", [2, 4])]
    {
        let mut world = World::new(config(&["mum", "dad", "siren"]) + settings, mg_dl);
        world.stays(mg_dl, 25);
        assert_eq!([world.rang("dad")[0], world.rang("hook")[0]], called);
        let message = world.last_ring("dad");
        assert_eq!(message.extra[0]["headers"]["Authorization"], "Basic ZGFkOnMzY3JldA==");
        world.press(&message, 0);
        world.stays(mg_dl, 20);
        for phone in ["mum", "dad", "hook"] {
            assert!(world.rang(phone).iter().all(|&minute| minute <= 25), "{phone}");
            assert!(world.titles(phone, false)[0].starts_with("Ana: Answered"), "{phone}");
        }
    }
}

#[test]
fn a_carer_who_cannot_be_reached_is_passed_over_at_once() {
    for trouble in [Trouble::Status(500), Trouble::Hang] {
        let mut world = World::new(config(&["mum", "dad"]), 58);
        world.troubles.insert("/mum", trouble);
        world.reads(&[58]);
        assert_eq!(world.rang("dad"), [0]);
    }
}

#[test]
fn a_silence_escalates_and_one_after_a_low_is_urgent() {
    let mut world = World::new(config(&["mum", "dad"]), 140);
    world.run(30);
    assert_eq!((world.rang("mum"), world.rang("dad")), (vec![15], vec![25]));
    let mut world = World::new(config(&["mum"]), 50);
    world.run(30);
    let rang = world.rang("mum");
    assert!(
        rang.windows(2).all(|pair| pair[1] - pair[0] <= 3) && rang[rang.len() - 1] >= 27,
        "{rang:?}"
    );
    assert_eq!(world.last_ring("mum").title, "Ana: No new readings after a low");
    assert_eq!(world.titles("mum", false), [""; 0], "nobody knows that the low is over");
}

#[test]
fn pushover_rings_as_an_emergency_and_its_receipt_answers_after_a_kill_too() {
    let mut world = World::new(config(&["iphone", "mum"]), 48);
    world.stays(48, 10);
    let [ring] = &world.told("pushover", true)[..] else { panic!("it repeats by itself") };
    assert_eq!((&ring.extra["retry"], &ring.extra["sound"]), (&"180".into(), &"siren".into()));
    world.kill();
    world.services.receipts[0].is_answered = true;
    world.stays(48, 15);
    assert_eq!((world.rang("mum"), world.rang("pushover")), (vec![5, 6, 9], vec![0]));
    assert_eq!(world.titles("mum", false), ["Ana: Answered (Urgent low)"]);
}

#[test]
fn pushover_stops_ringing_when_another_answers_or_it_is_over() {
    for is_answered in [true, false] {
        let mut world = World::new(config(&["iphone", "mum"]), 58);
        world.stays(58, 20);
        assert_eq!(
            Vec::from_iter(world.services.receipts.iter().map(|it| it.is_cancelled)),
            [true, false]
        );
        if is_answered {
            world.press(&world.last_ring("mum"), 0);
        }
        world.reads(&[if is_answered { 58 } else { 80 }]);
        assert!(world.services.receipts.iter().all(|receipt| receipt.is_cancelled));
    }
}

#[test]
fn a_kill_at_any_moment_loses_and_repeats_nothing() {
    let story = |kills: bool| {
        let mut world = World::new(config(&["mum", "dad"]), 58);
        for minute in 0..40 {
            if minute % 5 == 0 {
                world.site.entries.push(crate::nightscout::entry(world.now_s, 58 - minute % 2));
            } else if minute == 12 {
                world.press(&world.last_ring("dad"), 0);
            }
            world.run(1);
            kills.then(|| world.kill());
        }
        Vec::from_iter(world.services.messages.into_iter().map(|it| (it.minute, it.to, it.title)))
    };
    assert_eq!(story(true), story(false));
    assert_eq!(story(false).len(), 7);
}

#[test]
fn every_message_has_the_name_and_no_output_has_a_secret() {
    let mut world = World::new(config(&["mum", "dad", "iphone", "siren"]), 130);
    world.troubles.insert("/dad", Trouble::Status(403));
    world.reads(&[130, 120, 110, 100, 91, 83, 76, 66, 55, 48, 47, 48, 47, 60, 80]);
    world.troubles.insert("ana.test", Trouble::Status(502));
    world.run(25);
    assert!(world.services.dead_man.as_ref().unwrap().1.contains("Ana"));
    for message in &world.services.messages {
        let words = format!("{} {}", message.title, message.body).to_lowercase();
        let says_you =
            words.split(|it: char| !it.is_alphabetic()).any(|word| word.starts_with("you"));
        assert!(message.title.starts_with("Ana: ") && !says_you, "{message:?}");
    }
    let files = Vec::from_iter(world.files.values().map(|bytes| String::from_utf8_lossy(bytes)));
    let all = format!("{:?} {:?} {files:?}", world.lines, world.remarks);
    let code = world.last_ring("mum").extra[0]["body"].as_str().unwrap()[12..].to_owned();
    for secret in [SITE_TOKEN, PUSHOVER_TOKEN, "uQiRzpo4", "s3cret", "hidden-hook", "/mum", &code] {
        assert!(!all.contains(secret), "{secret}");
    }
    assert!(all.contains("status 403"));
}

#[test]
fn the_state_of_release_0_1_opens_whole() {
    let mut world = World::new(config(&["mum"]), 58);
    world.run_s(5);
    let name = world.files.keys().find(|name| name.starts_with("watch-")).unwrap().clone();
    let released = include_str!("../fixtures/watch-0.1.json");
    let mut stored: serde_json::Value = serde_json::from_str(released).unwrap();
    let restart = |stored: &serde_json::Value, mg_dl| {
        let mut world = World::new(config(&["mum"]), mg_dl);
        world.files.insert(name.clone(), stored.to_string().into());
        world.reads(&[mg_dl]);
        world
    };
    // Its unsent alert rings while it is true, and is told quietly once it is not.
    let (still_low, mended) = (restart(&stored, 58), restart(&stored, 110));
    assert_eq!((still_low.rang("mum"), still_low.titles("mum", false)), (vec![0], vec![]));
    assert!(mended.rang("mum").is_empty() && mended.told("mum", false)[0].body.contains("Low now"));
    // One that was posted a minute before is repeated in its time, and not at the start.
    stored["unsent"] = serde_json::json!([]);
    assert_eq!(restart(&stored, 58).rang("mum"), [4]);
}

#[test]
fn an_answered_urgent_low_rings_again_if_it_comes_back_or_goes_off_the_scale() {
    for values in [&[62, 72, 58, 45][..], &[50, 47, 44, 39]] {
        let mut world = World::new(config(&["mum"]), 52);
        world.run(1);
        world.press(&world.last_ring("mum"), 0);
        world.run(4);
        world.reads(values);
        assert_eq!(
            (world.last_ring("mum").minute, world.last_ring("mum").title.as_str()),
            (23, "Ana: Urgent low")
        );
    }
}

#[test]
fn a_sensor_taken_off_after_a_low_becomes_a_plain_silence_once_that_is_answered() {
    let mut world = World::new(config(&["mum"]), 58);
    world.tick_s = 30;
    for _ in 0..3 {
        world.run(35);
        world.press(&world.last_ring("mum"), 0);
    }
    assert_eq!(world.last_ring("mum").title, "Ana: No new readings");
}
