//! The words of headers and labels, in the languages that sensors are sold in.
//!
//! A list is parts of words joined by `|`, in lower case and without accents. A space marks the
//! edge of a word, so ` bg ` matches `bg_value` and not `hbgi`.

use super::script::ascii_digits;
use crate::glucose::Unit;

pub const GLUCOSE: &str = "gluc|gluk|glyc|glyk|glic|glik|glux|blutzucker|zucker|\
    sugar|azucar|sucre|socker|sukker|sokeri|suiker|cukr|cukier|cukor|seker|глюк|сахар|γλυκ|σακχαρ|\
    血糖|葡萄糖|グルコース|혈당|포도당|גלוקוז|סוכר|جلوكوز|غلوكوز|سكر| bg | bgl | bz | gl | glu | sg | \
    cbg | bgvalue ";
pub const SENSOR: &str = "cgm| sgv | egv | sg | mcg |sensor|capteur|histor|\
    storico|verlauf|interstit|датчик|сенсор";
pub const VALUE: &str = " value | values |reading| level | result | valor | \
    valeur | valore | wert | messwert | waarde | varde | verdi | arvo | wartosc | hodnota | \
    lectura | значение | 值 | 値 ";
/// Beside a glucose word, these name something other than a sensor's reading.
pub const NOT_READING: &str = "target|objetivo|ziel|cible| rate |change|delta|\
    trend|tenden|slope|direction|input|eingabe|ratio |sensitiv|keto|ceto|predict|forecast| \
    avg |average| mean | max | min | sd | id |serial| raw |isig|status|source";
/// Glucose from a finger prick.
pub const METER: &str = " mbg |smbg|meter|strip|streifen|bandelette| tira |finger|capil|kapil";
/// Glucose that was not measured by a sensor, and thresholds.
pub const NOT_SENSOR: &str = "calibrati|calibrac|calibraz|calibrag|kalib|\
    etalonn| cal | mbg |smbg|meter|strip|\
    streifen|bandelette| tira |finger|capil|kapil|manual|manuel|scan|alert|alarm|warnung|threshold";
pub const TIME: &str = "time|date| ts | day |epoch|unix|hora|fecha|heure|horodat|\
    zeit|datum|tijd| tid|aika| ora | data |czas| cas |tempo|tiempo|stamp|tarih|zaman|\
    saat| ido |время|дата|час|ωρα|ώρα|ημερ|זמן|תאריך|وقت|تاريخ|時|时|日|タイム|시간|날짜";
pub const DURATION: &str = "duration|duree|dauer|duracion|durata";
pub const UTC: &str = " utc | gmt |zulu";
pub const TYPE: &str = "type| typ |typ |tipo|art des|ereignisart|rodzaj| kind | \
    event |тип|タイプ|类型";
pub const LABEL: &str = "label|ereignis|categor|kategor|evenement|evento| name | item |description";
pub const ZONE: &str = "offset|timezone|time zone| tz |zeitzone|zona horaria|fuseau";
pub const UNIT: &str = " unit | units | unidad | unite | einheit | unita | uom ";
pub const PERSON: &str = "subject|patient|participant|person| ptid | pid | \
    user |userid|subj|paciente|deident|proband|teilnehm";
pub const CARBS: &str = "carb| cho | kh | hc |kohlenh|glucide|koolhydr|kolhydr|\
    kulhydr|karbohydr|hiilihydr|hidratos|weglowod|sacharid|углевод|炭水化物|碳水";
pub const MEAL: &str = "meal|food|comida|repas|mahlzeit";
pub const GRAMS: &str = "gram| g | gr |грам| г |グラム|克|그램|γραμμ|גרם|جرام|غرام";
pub const SERVINGS: &str = "serving|racion|porcion|portion|porzion|exchange| \
    be | ke | khe | хе ";
pub const INSULIN: &str = "insul|inzul|bolus| bolo |инсулин|インスリン|胰岛素|인슐린";
pub const INSULIN_BRANDS: &str = "novorapid|novolog|humalog|fiasp|apidra|lyumjev|lispro|aspart|\
    glargin|detemir|degludec|lantus|levemir|tresiba|toujeo| nph ";
pub const LONG_ACTING: &str = "long|lang|lent|larga|lung|depot|basal|dlug|dlouh|\
    pitka|uzun|длит|продл|持効|长效|glargin|detemir|degludec|lantus|levemir|tresiba|toujeo| nph ";
/// Beside a word for insulin or carbohydrate, these name something other than an amount taken.
pub const NOT_AMOUNT: &str = " rate |basalrate| h | hr |sensitiv|board| iob | cob |activ|aktiv|type| \
    typ |name| id |duration|dauer|number|source|non numeric|recommend|suggest|expected|estimat|\
    schatz|vorschlag|absorp|percent|prozent";
const RATIO: &str = "ratio |verhaltnis|rapport|relacion|relacao|razao|verhouding|kvot| icr | per | \
    g u | g e | g ie | g ui ";
const FACTOR: &str = "factor|faktor|facteur|fattore|fator";
/// What a log may hold beside glucose, meals and doses.
pub const OTHER_MEASURE: &str = "keto|ceto|heart|puls|steps|schritt|weight|gewicht| peso |poids|\
    pressure|druck|temperat|batter|reservoir|exercis|sport|activit|aktivit|sleep|calor|kalor|\
    protein|eiweiss| fat | fett |a1c|duration|dauer";
/// What a title may call a table's values, other than glucose. Titles are free text, so these are
/// narrower than the labels above.
const OTHER_QUANTITY: &str = "heart rate|heartrate|heart beat|heartbeat| puls | pulse | pulso | \
    pouls | bpm | hrv |herzfreq|herzschlag|cardiac|cardiaq|hartslag| tetno |пульс|心率|心拍| spo2 |\
    oxygen|oxigen|sauerstoff|saturat|saturac| steps |step count| schritte | pasos | weight | \
    gewicht | peso | poids | kg | lbs |pressure|blutdruck| presion | pression |tension arter|mmhg|\
    systol|diastol|temperat|celsius|fahrenheit| keton| ceton|lactat|laktat|cholest|colest|calori|\
    kalori|kcal| energy |respirat|breath|atemfreq| stress |batter|humidity|altitude|cadence| \
    speed | distance | watts | noise |decibel|sleep score|cortisol|conductance| eda |a1c| \
    insulin | insulina | insuline | bolus | basal | carbs |carbohydr|kohlenhydr";
/// Their names hold a word for glucose.
const GLUCOSE_LIKE: &str = "triglyc|triglic|glycated|glucagon|glucide";
pub const SENSOR_BRANDS: &str = "cgm| sgv | egv |libre|dexcom|medtronic|guardian|eversense|\
    nightscout|xdrip|abbott";
pub const NOTE: &str = " note| nota |notas|notiz|remark|remarque|comment|coment|kommentar|bemerk";
/// Dexcom's events that are no meal or dose.
pub const EXERCISE: &str =
    "exerci|ejercicio|esercizio|sport|activit|actividad|aktivit|bewegung|training";
pub const HEALTH: &str = "health|sante|salud|salute|saude|gesundheit|gezondheid";
/// What a pump writes of a bolus that was worked out and then abandoned.
pub const NOT_DELIVERED: &str = "not deliver|undeliver|nicht abgeg|no administr|no suministr|\
    no infund|non administr|non delivr|non erogat|non sommin|niet toegediend|niet afgegeven|\
    nao administr|ej tillford|nie podan";
/// What a person may be doing while a sensor reads.
pub const ACTIVITY: &str = "exercis|sport|activit|aktivit|sleep";
/// Insulin that fills a pump's tube or cannula, and never reaches the person.
pub const PRIMING: &str = " prime| priming| fill| refill|fullen|fullung|fuellen|cannul|kanul|\
    canul|catet|cathet|katheter|tubing|cebado| purg|llenado|rempliss";
pub const LOW: &str = " low | lo |niedrig| bajo | baja | bas | basse | basso | \
    bassa | laag | lag | lagt | lav | lavt |matala| baixo | baixa |nisk|nizk|alacsony|dusuk|\
    низк|χαμηλ|低|낮|נמוך|منخفض";
pub const HIGH: &str = " high | hi | hoch | alto | alta | haut | haute |eleve|\
    elevad| hoog | hog | hogt | hoy | hoyt | hoj | hojt |korkea|wysok|vysok|magas|yuksek|высок|\
    υψηλ|高|높|גבוה|مرتفع";
pub const NOT_A_MARKER: &str = "batter|signal|alert|alarm|temp|reservoir";

const MG_DL: &str = "mg dl|mg d l|mgdl|mg 100|мг дл|毫克";
const MMOL_L: &str = "mmol| m mol |ммоль|毫摩";

/// Accented letters, and the plain letters that they are compared as.
const ACCENTS: [(&str, char); 14] = [
    ("àáâãäåąă", 'a'),
    ("çćč", 'c'),
    ("ď", 'd'),
    ("èéêëęě", 'e'),
    ("ğ", 'g'),
    ("ìíîïı", 'i'),
    ("ł", 'l'),
    ("ñńň", 'n'),
    ("òóôõöøő", 'o'),
    ("ř", 'r'),
    ("śšşș", 's'),
    ("ùúûüůű", 'u'),
    ("ý", 'y'),
    ("źżž", 'z'),
];

fn each_of(words: &str) -> impl Iterator<Item = &[u8]> {
    words.as_bytes().split(|&byte| byte == b'|').filter(|word| !word.is_empty())
}

/// A header or label made comparable: lower case, no accents, single spaces round its words.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Name(String);

impl Name {
    pub fn new(text: &str) -> Self {
        let mut name = String::with_capacity(text.len() + 2);
        name.push(' ');
        for c in ascii_digits(text).chars().flat_map(char::to_lowercase) {
            if c.is_ascii_alphanumeric() {
                name.push(c);
            } else if c.is_alphanumeric() {
                let plain = ACCENTS.iter().find(|(accented, _)| accented.contains(c));
                name.push(plain.map_or(c, |&(_, plain)| plain));
            } else if !name.ends_with(' ') && !('\u{300}'..='\u{36f}').contains(&c) {
                name.push(' ');
            }
        }
        if !name.ends_with(' ') {
            name.push(' ');
        }
        Self(name)
    }

    pub fn has(&self, words: &str) -> bool {
        // Finding a table's header is mostly this, and nearly every word has a letter that we lack.
        let bit = |byte: u8| 1u64 << (byte % 64);
        let own = self.0.bytes().fold(0, |own, byte| own | bit(byte));
        each_of(words).any(|word| {
            word.iter().all(|&byte| own & bit(byte) != 0)
                && self.0.as_bytes().windows(word.len()).any(|part| part.iter().eq(word))
        })
    }

    /// As [`has`](Self::has) with one word, and quicker where the text is long.
    pub fn holds(&self, word: &str) -> bool {
        self.0.contains(word)
    }

    /// Whether the whole name is one of the words, whatever spaces it has.
    pub fn is(&self, words: &str) -> bool {
        each_of(words).any(|word| self.0.as_bytes().iter().filter(|&&byte| byte != b' ').eq(word))
    }

    /// Whether it names grams to a unit of insulin, or the like. `Grams, Factor 1` is an amount,
    /// with the weight of a serving.
    pub fn is_ratio(&self) -> bool {
        let is_weight = |word| {
            let after = self.0.split_once(word).map_or("", |(_, after)| after.trim());
            !after.is_empty() && after.split(' ').all(|part| part.parse::<u8>().is_ok())
        };
        self.has(RATIO) || self.has(FACTOR) && !FACTOR.split('|').any(is_weight)
    }

    pub fn names_glucose(&self) -> bool {
        self.has(GLUCOSE) && !self.has(GLUCOSE_LIKE)
    }

    /// Whether it names something that is measured, and that is not glucose.
    pub fn names_other_quantity(&self) -> bool {
        self.has(OTHER_QUANTITY) || self.has(GLUCOSE_LIKE) || self.0.starts_with(" hr ")
    }

    pub fn as_str(&self) -> &str {
        self.0.trim()
    }

    pub fn unit(&self) -> Option<Unit> {
        match (self.has(MG_DL), self.has(MMOL_L)) {
            (true, false) => Some(Unit::MgDl),
            (false, true) => Some(Unit::MmolL),
            _ => None,
        }
    }
}
