use lowcast::wavelet::Wavelet;
use serde::Deserialize;

#[derive(Deserialize)]
struct Case {
    wavelet: Wavelet,
    signal: Vec<f32>,
    scales: Vec<f32>,
    coefficients: Vec<f32>,
}

fn check(transform: impl Fn(&Case) -> Vec<f32>) {
    let cases: Vec<Case> = serde_json::from_str(include_str!("../fixtures/wavelet.json")).unwrap();
    assert_eq!(cases.len(), 4);
    for case in cases {
        let ours = transform(&case);
        assert_eq!(ours.len(), case.coefficients.len());
        let largest = case.coefficients.iter().fold(0.0, |most: f32, c| most.max(c.abs()));
        let worst = ours
            .iter()
            .zip(&case.coefficients)
            .fold(0.0, |most: f32, (a, b)| most.max((a - b).abs()));
        assert!(worst < 1e-4 * largest, "{:?}: {worst} of {largest}", case.wavelet);
    }
}

#[test]
fn the_fft_equals_pywavelets() {
    check(|case| case.wavelet.transform(&case.signal, &case.scales).unwrap());
}

#[test]
fn the_matrix_equals_pywavelets() {
    check(|case| {
        let device = burn::tensor::Device::flex();
        let signal =
            burn::tensor::Tensor::<1>::from_data(case.signal.as_slice(), &device).unsqueeze::<2>();
        signal
            .matmul(case.wavelet.tensor(case.signal.len(), &case.scales, &device))
            .into_data()
            .iter()
            .collect()
    });
}

#[test]
fn one_transform_equals_the_matrix_at_every_short_length_and_each_time_it_is_used() {
    let scales = [1.0, 2.5, 40.0];
    let mut transform = Wavelet::Morlet.at_scales(&scales).unwrap();
    for points in 0..70 {
        let matrix = Wavelet::Morlet.matrix(points, &scales);
        // The transform of a lone 1 is its row of the matrix.
        let mut rows = Vec::new();
        for one in 0..points {
            transform
                .append(&Vec::from_iter((0..points).map(|at| f32::from(at == one))), &mut rows);
        }
        assert_eq!(rows.len(), matrix.len());
        assert!(rows.iter().zip(&matrix).all(|(a, b)| (a - b).abs() < 1e-5), "{points} points");
    }
}

#[test]
fn no_signal_or_no_scales_give_no_coefficients() {
    assert_eq!(Wavelet::Morlet.transform(&[], &[1.0]).unwrap(), [0.0; 0]);
    assert_eq!(Wavelet::Morlet.transform(&[1.0], &[]).unwrap(), [0.0; 0]);
}

#[test]
fn a_scale_out_of_range_is_refused() {
    for scale in [0.0, -1.0, f32::NAN, 1e9] {
        assert!(Wavelet::Morlet.transform(&[1.0], &[scale]).is_err());
    }
}
