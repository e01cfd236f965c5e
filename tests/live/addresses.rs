use lowcast::live::{Feed, FeedOptions, Next, Site};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn first_url(address: &str, token: Option<&str>) -> String {
    let mut feed = Feed::new(Site::new(address, token).unwrap(), FeedOptions::default()).unwrap();
    let Next::Get { url } = feed.next(0) else { panic!("nothing was asked") };
    url
}

#[test]
fn an_address_is_read_however_it_was_pasted() {
    for (pasted, site) in [
        ("my.site", "https://my.site"),
        (" HTTPS://My.Site:443/ ", "https://my.site"),
        ("https://my.site/api/v1/entries.json?count=10", "https://my.site"),
        ("https://my.site/report#daily", "https://my.site"),
        ("https://host.example/anna/api/v1", "https://host.example/anna"),
        ("127.0.0.1:17580/sgv.json", "http://127.0.0.1:17580"),
        ("http://[::1]:1337", "http://[::1]:1337"),
    ] {
        assert_eq!(first_url(pasted, None), format!("{site}/api/v1/status.json"), "{pasted}");
    }
}

#[test]
fn the_token_is_sent_whole_and_never_shown() {
    let status = "https://my.site/api/v1/status.json";
    assert_eq!(first_url("my.site", Some(" a&b c\n")), format!("{status}?token=a%26b%20c"));
    assert_eq!(first_url("my.site/?x=1&token=a%26b", Some("c")), format!("{status}?token=a%26b"));
    let site = Site::new("my.site/?token=hush", None).unwrap();
    assert_eq!(format!("{site} {site:?}"), "https://my.site Site(https://my.site)");
    for bad in ["https://hush@my.site/api/v1", "ftp://my.site?token=hush", "my site?token=hush", ""]
    {
        assert!(!Site::new(bad, Some("hush")).unwrap_err().to_string().contains("hush"));
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn every_request_stays_at_the_origin(
        address in r"(https?://)?[a-c.:@/\\?#&=%\[\]0-9 é]{0,14}",
        token in ".{0,6}",
    ) {
        if let Ok(site) = Site::new(&address, Some(&token)) {
            let url = first_url(&address, Some(&token));
            let rest = url.strip_prefix(site.origin()).unwrap();
            prop_assert!(rest.starts_with('/') && !url.contains(['@', '\\', ' ', '#']), "{}", url);
        }
    }
}
