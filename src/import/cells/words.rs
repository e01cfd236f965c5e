//! The words of headers and labels, in the languages that sensors are sold in.
//!
//! A list is parts of words joined by `|`, in lower case and without accents. A space marks the
//! edge of a word, so ` bg ` matches `bg_value` and not `hbgi`.

use crate::glucose::Unit;

pub(in crate::import) const GLUCOSE: &str = "gluc|gluk|glyc|glyk|glic|glik|glux|blutzucker|zucker|\
    sugar|azucar|sucre|socker|sukker|sokeri|suiker|cukr|cukier|cukor|seker|глюк|сахар|γλυκ|σακχαρ|\
    血糖|葡萄糖|グルコース|혈당|포도당|גלוקוז|סוכר|جلوكوز|غلوكوز|سكر| bg | bgl | bz | gl | glu | sg | \
    cbg | bgvalue ";
pub(in crate::import) const SENSOR: &str = "cgm| sgv | egv | sg | mcg |sensor|capteur|histor|\
    storico|verlauf|interstit|датчик|сенсор";
pub(in crate::import) const VALUE: &str = " value | values |reading| level | result | valor | \
    valeur | valore | wert | messwert | waarde | varde | verdi | arvo | wartosc | hodnota | \
    lectura | значение | 值 | 値 ";
/// Beside a glucose word, these name something other than a sensor's reading.
pub(in crate::import) const NOT_READING: &str = "target|objetivo|ziel|cible| rate |change|delta|\
    trend|tenden|slope|direction|input|eingabe|ratio |sensitiv|keto|ceto|predict|forecast| \
    avg |average| mean | max | min | sd | id |serial| raw |isig|status|source";
/// Glucose that was not measured by a sensor, and thresholds.
pub(in crate::import) const NOT_SENSOR: &str = "calibrati|calibrac|calibraz|calibrag|kalib|\
    etalonn| cal | mbg |smbg|meter|strip|\
    streifen|bandelette| tira |finger|capil|kapil|manual|manuel|scan|alert|alarm|warnung|threshold";
pub(in crate::import) const TIME: &str = "time|date| ts | day |epoch|unix|hora|fecha|heure|horodat|\
    zeit|datum|tijd| tid|aika| ora | data |czas| cas |tempo|tiempo|stamp|tarih|zaman|\
    saat| ido |время|дата|час|ωρα|ώρα|ημερ|זמן|תאריך|وقت|تاريخ|時|时|日|タイム|시간|날짜";
pub(in crate::import) const DURATION: &str = "duration|duree|dauer|duracion|durata";
pub(in crate::import) const UTC: &str = " utc | gmt |zulu";
pub(in crate::import) const TYPE: &str = "type| typ |typ |tipo|art des|ereignisart|rodzaj| kind | \
    event |тип|タイプ|类型";
pub(in crate::import) const UNIT: &str = " unit | units | unidad | unite | einheit | unita | uom ";
pub(in crate::import) const PERSON: &str = "subject|patient|participant|person| ptid | pid | \
    user |userid|usubjid|paciente";
pub(in crate::import) const CARBS: &str = "carb| cho | kh | hc |kohlenh|glucide|koolhydr|kolhydr|\
    kulhydr|karbohydr|hiilihydr|hidratos|weglowod|sacharid|углевод|炭水化物|碳水";
pub(in crate::import) const MEAL: &str = "meal|food|comida|repas|mahlzeit";
pub(in crate::import) const GRAMS: &str =
    "gram| g | gr |грам| г |グラム|克|그램|γραμμ|גרם|جرام|غرام";
pub(in crate::import) const SERVINGS: &str = "serving|racion|porcion|portion|porzion|exchange| \
    be | ke | khe | хе ";
pub(in crate::import) const INSULIN: &str =
    "insul|inzul|bolus| bolo |инсулин|インスリン|胰岛素|인슐린";
pub(in crate::import) const LONG_ACTING: &str = "long|lang|lent|larga|lung|depot|basal|dlug|dlouh|\
    pitka|uzun|длит|продл|持効|长效|glargin|detemir|degludec|lantus|levemir|tresiba|toujeo| nph ";
/// Beside a word for insulin or carbohydrate, these name something other than an amount taken.
pub(in crate::import) const NOT_AMOUNT: &str = " rate | h | hr |ratio |verhaltnis|sensitiv|factor|\
    board| iob | cob |total|gesamt|type| typ |name| id |duration|time|number|source|non numeric|\
    recommend|expected|absorp";
pub(in crate::import) const LOW: &str = " low | lo |niedrig| bajo | baja | bas | basse | basso | \
    bassa | laag | lag | lagt | lav | lavt |matala| baixo | baixa |nisk|nizk|alacsony|dusuk|\
    низк|χαμηλ|低|낮|נמוך|منخفض";
pub(in crate::import) const HIGH: &str = " high | hi | hoch | alto | alta | haut | haute |eleve|\
    elevad| hoog | hog | hogt | hoy | hoyt | hoj | hojt |korkea|wysok|vysok|magas|yuksek|высок|\
    υψηλ|高|높|גבוה|مرتفع";
pub(in crate::import) const NOT_A_MARKER: &str = "batter|signal|alert|alarm|temp|reservoir";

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

/// A header or label made comparable: lower case, no accents, single spaces round its words.
#[derive(Clone, Debug, Default, PartialEq)]
pub(in crate::import) struct Name(String);

impl Name {
    pub fn new(text: &str) -> Self {
        let mut name = String::with_capacity(text.len() + 2);
        name.push(' ');
        for c in super::ascii_digits(text).chars().flat_map(char::to_lowercase) {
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
        words.split('|').any(|word| self.0.contains(word))
    }

    /// Whether the whole name is one of the words, whatever spaces it has.
    pub fn is(&self, words: &str) -> bool {
        words.split('|').any(|word| self.0.chars().filter(|&c| c != ' ').eq(word.chars()))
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
