//! Sorting, and finding a place in something sorted when it is known roughly where.

/// The indices of `keys` from the smallest key up; ties keep their order. Sort through this where you
/// can, because each further instance of a sort adds kilobytes to the browser's module.
pub(crate) fn ascending(keys: &[f64]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..keys.len()).collect();
    order.sort_by(|&a, &b| keys[a].total_cmp(&keys[b]));
    order
}

/// What `partition_point` gives, at a cost that grows only with the answer's distance from `near`.
#[inline(always)]
pub(crate) fn partition_near<T>(items: &[T], near: usize, is_before: impl Fn(&T) -> bool) -> usize {
    let near = near.min(items.len());
    let (mut low, mut high, mut step) = (near, near, 1);
    while low > 0 && !is_before(&items[low - 1]) {
        (low, high, step) = (low.saturating_sub(step), low - 1, 2 * step);
    }
    while items.get(high).is_some_and(&is_before) {
        (low, high, step) = (high + 1, items.len().min(high + step), 2 * step);
    }
    if low == high { low } else { low + items[low..high].partition_point(is_before) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_start_gives_what_the_whole_search_does() {
        let items = Vec::from_iter((0..40).map(|place| place / 3 * 2));
        for (length, limit) in (0..=items.len()).flat_map(|n| (0..30).map(move |at| (n, at))) {
            let (items, is_before) = (&items[..length], |&item: &i32| item < limit);
            for near in 0..length + 3 {
                assert_eq!(
                    partition_near(items, near, is_before),
                    items.partition_point(is_before)
                );
            }
        }
    }
}
