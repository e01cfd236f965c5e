use rand::seq::SliceRandom;

use crate::gan::random::Random;

/// The fold that tests each night. Each class is shuffled and dealt out in turn.
pub fn stratified(lows: &[bool], folds: usize, random: &mut Random) -> Vec<usize> {
    let mut order: Vec<usize> = (0..lows.len()).collect();
    order.shuffle(random);
    order.sort_by_key(|&night| lows[night]);
    let mut fold_of = vec![0; lows.len()];
    for (turn, night) in order.into_iter().enumerate() {
        fold_of[night] = turn % folds;
    }
    fold_of
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gan::random::stream;

    #[test]
    fn folds_differ_by_at_most_one_night_of_each_class_and_in_all() {
        for (nights, low_nights, folds) in [(56, 5, 5), (57, 13, 5), (20, 9, 3), (31, 29, 2)] {
            let lows: Vec<bool> = (0..nights).map(|night| night < low_nights).collect();
            let fold_of = stratified(&lows, folds, &mut stream(1, "test"));
            for class in [&fold_of[..low_nights], &fold_of[low_nights..], &fold_of[..]] {
                let even = class.len() / folds..=class.len().div_ceil(folds);
                let size = |fold| class.iter().filter(|&&own| own == fold).count();
                assert!((0..folds).all(|fold| even.contains(&size(fold))));
            }
            assert_ne!(fold_of, stratified(&lows, folds, &mut stream(2, "test")));
        }
    }
}
