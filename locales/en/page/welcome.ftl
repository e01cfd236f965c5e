welcome-title = A warning before a low, and a clear picture of your glucose
welcome-lead = For people with type 1 diabetes, and those who care for them.
welcome-warned = Be warned
welcome-warned-text = Lowcast follows your Nightscout site, xDrip+ or Juggluco, and rings when a low is likely or the readings stop.
welcome-demo = See a made-up alert
welcome-watcher = The page rings only while it is on screen. To ring a locked phone, run “lowcast watch” on a computer that stays on.
welcome-understand = Understand my readings
welcome-understand-text = Open your sensor's export for a summary to take to your clinic, and the patterns behind your lows and highs.
welcome-backup = Used Lowcast before?
welcome-research = Do research
welcome-research-text = The lowcast command trains forecasts on your own cohort, and scores them beside simple rules on people whom they never saw.
welcome-own-model = To try your model here, open an export or the sample, and load the model under “Data”.
welcome-private = Your readings stay on this device. Nothing is uploaded, there is no account, and after one visit exports open offline too.
welcome-not-a-device = Lowcast is not a medical device. Keep your sensor's alarms on.
welcome-drop = You can also drop files on this page.
welcome-pick = Choose files
welcome-sample = Try a made-up sample
welcome-how = How do I get my export?
welcome-vendors = Get your export
welcome-vendors-hint = One day of readings is enough to start; four weeks or more is best. Several files are merged, and a zip can be opened as it is. Makers sometimes rename their menus.

# Each line of a "-steps" message is one numbered step.
welcome-libre = FreeStyle Libre
welcome-libre-steps =
    Sign in at libreview.com with the account of your Libre app.
    Open Glucose History and choose Download glucose data.
    Open the .csv file here. The .txt file of the older desktop program works too.
welcome-dexcom = Dexcom
welcome-dexcom-steps =
    Sign in at clarity.dexcom.com (clarity.dexcom.eu outside the United States).
    Choose the Export icon above the report, and pick your dates.
    Open the .csv file here.
welcome-medtronic = Medtronic
welcome-medtronic-steps =
    Sign in to the CareLink website and open Reports.
    Pick your dates and choose Data Export (CSV).
    Open the .csv file here.
welcome-tandem = Tandem
welcome-tandem-steps =
    Sign in to Tandem Source and open Reports.
    In Daily Timeline, pick your dates and choose Export CSV.
    Open the file here, or all of them together if there are several.
welcome-glooko = Glooko
welcome-glooko-steps =
    Sign in to the Glooko website.
    Choose Export to CSV and pick your dates.
    Open the .zip file here.
welcome-tidepool = Tidepool
welcome-tidepool-steps =
    Sign in at app.tidepool.org and open your data.
    Choose Export Data, and JSON as the file type.
    Open the .json file here.
welcome-nightscout = Nightscout
welcome-nightscout-steps =
    Add each of these to the address of your site, and save the page that opens:
    Open the three files here together. They hold your readings, your meals and insulin, and your time zone.
welcome-xdrip = xDrip+
welcome-xdrip-steps =
    Open the three-dot menu and choose Import / Export features.
    Choose Export CSV (SiDiary format).
    Open the .zip file here.
welcome-apple = Apple Health
welcome-apple-steps =
    In the Health app, tap your picture.
    Tap Export All Health Data and save it to Files.
    Open export.zip here. It can be large, so it may take a while.
welcome-table = Any other table
welcome-table-steps =
    Make a table with one column for date and time and one for glucose. Columns for carbs and insulin are optional.
    Save it as CSV or Excel and open it here.
