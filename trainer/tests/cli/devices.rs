use crate::Folder;
use crate::images::FROZEN;

#[test]
fn a_device_that_is_not_there_is_a_clear_error() {
    let folder = Folder::with(1, 2, FROZEN);
    assert!(folder.fail("train config.toml --gpus 0").contains("--gpus needs --device"));
    for (device, is_built) in [("wgpu", cfg!(feature = "wgpu")), ("cuda", cfg!(feature = "cuda"))] {
        let message = folder.fail(&format!("train config.toml --device {device} --gpus 99"));
        let cause = if is_built { "--device" } else { "--features" };
        assert!(message.contains(&format!("{cause} {device}")), "{message}");
    }
}

#[test]
#[cfg_attr(not(feature = "wgpu"), ignore = "needs --features wgpu and a Vulkan driver")]
fn training_on_wgpu_follows_the_loss_on_the_cpu() {
    let config = r#"
        data = { folder = "people", protocol = "time", shares = [0.7, 0.3, 0.0] }
        target = { outcomes = ["within 2h"], threshold = 80, other_thresholds = [60] }
        inputs = { window = { points = 16 }, features = ["glucose", "change 30min"] }
        network.scalogram = { scales = 8, channels = [4, 4], head = { hidden = [8] } }
        training = { epochs = 5, learning_rate = 0.01, batch_size = 64 }
    "#;
    let folder = Folder::with(1, 30, config);
    let [cpu, gpu] = ["cpu", "wgpu"].map(|device| {
        folder.run(&format!("train config.toml --device {device} --losses losses.csv"));
        let table = folder.read("losses.csv");
        let losses = table.lines().skip(1).flat_map(|line| line.split(',').skip(2));
        Vec::from_iter(losses.map(|loss| loss.parse::<f64>().unwrap()))
    });
    assert!(cpu.len() == 10 && cpu[8] < 0.8 * cpu[0], "{cpu:?}");
    assert!(cpu.iter().zip(&gpu).all(|(cpu, gpu)| (cpu - gpu).abs() < 1e-5), "{cpu:?} {gpu:?}");
}

#[test]
fn every_device_is_listed_and_checked_on_every_network() {
    let (report, _) = Folder::new().succeeds("devices");
    let sections: Vec<&str> = report.split("\n## ").collect();
    assert!(sections[1].starts_with("cpu\n"), "{report}");
    assert_eq!(sections[1].matches("| agrees |").count(), 8, "{report}");
    assert_eq!(sections[1].matches("| frozen |").count(), 2, "{report}");
    for (kind, is_built) in [("wgpu", cfg!(feature = "wgpu")), ("cuda", cfg!(feature = "cuda"))] {
        let section = sections.iter().find(|section| section.starts_with(kind)).unwrap();
        assert_eq!(section.contains("built without"), !is_built, "{report}");
    }
}
