//! What the largest settings really allocate. It is a program of its own, with one test, because
//! it counts every allocation.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use burn::tensor::Device;
use lowcast::ErrorKind;
use lowcast::forecast::Model;
use lowcast::internal::model::{BATCH_BYTES, Ensemble, rows_at_once};
use lowcast::internal::nets::{Batch, weights_of};
use serde_json::{Value, json};

static HELD: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

struct Counting;

// SAFETY: it only passes each call on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        PEAK.fetch_max(HELD.fetch_add(layout.size(), Relaxed) + layout.size(), Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, memory: *mut u8, layout: Layout) {
        HELD.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(memory, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// Gives the most bytes that the work held at once.
fn measured<T>(work: impl FnOnce() -> T) -> (T, u64) {
    let before = HELD.load(Relaxed);
    PEAK.store(before, Relaxed);
    (work(), (PEAK.load(Relaxed) - before) as u64)
}

fn model(network: Value, points: usize) -> Model {
    let mut model =
        Model::from_bytes(include_bytes!("fixtures/models-1/dense.safetensors")).unwrap();
    let spec = &mut model.header.spec;
    (spec.network, spec.inputs.window.points) = (serde_json::from_value(network).unwrap(), points);
    spec.validate().unwrap();
    let mut weights = weights_of(&spec.network.init(spec.sizes(), &Device::flex()));
    // The last layers start at zero, which would give every sample the same output.
    for value in weights.values_mut().flat_map(|weight| &mut weight.values).filter(|v| **v == 0.0) {
        *value = 0.001;
    }
    model.members = vec![weights];
    model
}

fn stays_within_its_budget(network: Value, points: usize) {
    let model = model(network, points);
    let (spec, ensemble) = (&model.header.spec, Ensemble::new(&model, &Device::flex()).unwrap());
    let rows = rows_at_once(&spec.network, spec.sizes(), 1).unwrap() + 1;
    let batch = Batch {
        rows,
        windows: (0..rows * points).map(|at| 60.0 + (at % 211) as f32).collect(),
        features: (0..rows * spec.sizes().features).map(|at| (at % 7) as f32 / 7.0).collect(),
    };
    let (all, bytes) = measured(|| ensemble.outputs_now(&batch).unwrap().logits);
    println!("{}: {} MB for {} rows", spec.network.describe(), bytes >> 20, rows - 1);
    assert!(bytes <= BATCH_BYTES);
    let last = ensemble.outputs_now(&batch.parts(1).last().unwrap()).unwrap().logits;
    assert_eq!(all.len(), rows * last.len());
    assert!((all[all.len() - 1] - last[last.len() - 1]).abs() < 1e-4);
}

#[test]
fn a_small_file_cannot_take_much_memory() {
    let wide = json!({"scalogram": {"scales": 64, "channels": [256, 1]}});
    stays_within_its_budget(wide, 288);
    stays_within_its_budget(json!({"dense": {"hidden": [4096, 1, 4096]}}), 2);
    stays_within_its_budget(json!({"lstm": {"units": [512], "dense_units": 1024}}), 3);
    stays_within_its_budget(json!({"gat": {"heads": 1, "channels": 1, "edge_units": 1}}), 512);
    stays_within_its_budget(json!({"gat": {"heads": 16, "channels": 64, "layers": 1}}), 16);
    stays_within_its_budget(json!({"image": {"size": 256, "width": 0.1, "hidden": []}}), 48);

    let mut many = model(json!({"scalogram": {"scales": 64, "channels": [1, 1, 1, 1]}}), 576);
    many.members = vec![many.members[0].clone(); 16];
    let file = many.to_bytes().unwrap();
    let (outcomes, bytes) =
        measured(|| [Model::from_bytes(&file).err(), Ensemble::new(&many, &Device::flex()).err()]);
    for error in outcomes.map(Option::unwrap) {
        assert!(
            error.kind() == ErrorKind::TooLarge && error.to_string().contains("1296 MB"),
            "{error}"
        );
    }
    assert!(bytes < 1 << 20);
}
