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
