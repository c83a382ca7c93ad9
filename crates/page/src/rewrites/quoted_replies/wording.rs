//! Classifies a line by its text. Patterns such as dates and addresses work in any language. The
//! lists of words, all in lower case, settle what markup and patterns leave open.

/// No line that a mail program writes above a quotation has more bytes than this.
const LONGEST: usize = 500;

const WROTE: &str = "wrote|writes|schrieb|écrit|escribió|escreveu|scritto|schreef|geschreven|skrev|\
    skreiv|kirjoitti|napisał|pisze|napsal|napísal|írta|a scris|yazdı|έγραψε|написа|пишет|пише|escriure|\
    menulis|đã viết|כתב|كتب|نوشت|लिखा|เขียนว่า|写道|寫道|書きました|のメール|작성";

/// The words with which "On Monday, …" starts.
const ON: &str = "on |am |le |el |em |il |op |den |på |dne |w dniu ";

const FORWARDED: &str = "forwarded|forward message|weitergeleitet|transféré|réexpédié|reenviad|encaminhad|inoltrat|\
    doorgestuurd|vidarebefordra|videresend|välitetty|edelleenlähetetty|przekazan|přeposlan|továbbított|\
    redirecționat|iletilen|προωθημέν|пересыла|переслан|перенаправл|переадресов|diteruskan|chuyển tiếp|\
    הועברה|المعاد توجيه|ส่งต่อ|转发|轉寄|轉發|転送|전달";

const ORIGINAL: &str = "original|reply message|replied message|ursprüngliche|d'origine|d’origine|\
    oorspronkelijk|origineel|ursprunglig|oprindelig|opprinnelig|alkuperäinen|oryginaln|původní|pôvodná|\
    eredeti|orijinal|özgün|αρχικό|исходное|оригінальне|вихідне|pesan asli|מקורית|الأصلية|原始邮件|原始郵件|\
    原邮件|邮件原件|元のメッセージ|원본";

const FORWARD_PREFIXES: &str = "fw|fwd|wg|tr|rv|enc|i|doorst|vb|vl|pd|ilt|转发|轉寄|転送|전달";

/// How a writer says that the message below is passed on, or has answers typed into it.
const POINTERS: &str = "fyi|forwarding this|forwarding the|see below|answers below|comments below|\
    responses below|replies below|answers inline|comments inline|responses inline|replies inline|\
    see inline|below in red|are in red|answers in red|comments in red|below in blue|are in blue|\
    siehe unten|antworten unten|in rot|zur info|voir ci-dessous|\
    réponses ci-dessous|en rouge|pour info|ver abajo|respuestas abajo|en rojo|in rosso|em vermelho|\
    zie hieronder|in het rood|см. ниже";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Label {
    From,
    /// The date under a label such as "Sent", which only a mail program's own header uses.
    Sent,
    Date,
    To,
    Subject,
    Other,
}

const LABELS: &[(Label, &str)] = &[
    (
        Label::From,
        "from|von|de|da|van|från|fra|lähettäjä|od|feladó|de la|kimden|gönderen|από|от|от кого|від|\
        dari|từ|מאת|من|จาก|发件人|寄件者|寄件人|差出人|送信者|보낸사람|보낸 사람",
    ),
    (
        Label::Sent,
        "sent|gesendet|envoyé|enviado|enviado el|enviada|enviada em|enviados|inviato|verzonden|\
        skickat|sendt|lähetetty|wysłano|wysłane|odesláno|elküldve|trimis|gönderildi|στάλθηκε|\
        отправлено|надіслано|dikirim|đã gửi|נשלח|تم الإرسال|ส่ง|发送时间|寄件日期|送信日時|보낸 날짜",
    ),
    (
        Label::Date,
        "date|datum|fecha|data|dato|päivämäärä|dátum|tarih|ημερομηνία|дата|tanggal|ngày|תאריך|\
        التاريخ|วันที่|日期|时间|日付|日時|날짜",
    ),
    (
        Label::To,
        "to|an|à|a|pour|para|aan|till|til|vastaanottaja|do|komu|címzett|către|kime|προς|кому|kepada|\
        đến|tới|אל|إلى|ถึง|收件人|收件者|宛先|받는사람|받는 사람",
    ),
    (
        Label::Subject,
        "subject|betreff|objet|sujet|asunto|assunto|oggetto|onderwerp|ämne|emne|aihe|temat|předmět|\
        tárgy|subiect|konu|θέμα|тема|subjek|chủ đề|נושא|الموضوع|เรื่อง|主题|主旨|件名|제목",
    ),
];

const COLONS: [char; 2] = [':', '：'];

fn mentions(text: &str, list: &str) -> bool {
    text.len() <= LONGEST && {
        let text = text.to_lowercase();
        list.split('|').any(|word| text.contains(word))
    }
}

fn is_among(text: &str, list: &str) -> bool {
    let text = text.trim().to_lowercase();
    list.split('|').any(|word| word == text)
}

/// The runs of digits in a text, each with the text that follows it.
fn numbers(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        let rest = text.trim_start_matches(|c: char| !c.is_numeric());
        text = rest.trim_start_matches(char::is_numeric);
        (!rest.is_empty()).then(|| rest.split_at(rest.len() - text.len()))
    })
}

/// Whether the text has a time of day, and enough other numbers for a date.
pub(super) fn has_moment(text: &str) -> bool {
    let has_minutes = |rest: &str| {
        rest.strip_prefix([':', '.', 'h', '：'])
            .is_some_and(|rest| rest.chars().take_while(|c| c.is_numeric()).count() == 2)
    };
    numbers(text).count() >= 4
        && numbers(text).any(|(hour, rest)| hour.chars().count() <= 2 && has_minutes(rest))
}

pub(super) fn has_address(text: &str) -> bool {
    text.split(' ').any(|word| {
        word.split_once('@').is_some_and(|(user, host)| !user.is_empty() && host.contains('.'))
    })
}

/// Whether the text has an address as mail programs write it: `Name <address>`.
fn has_mailbox(text: &str) -> bool {
    let mut inside = text.split('<').skip(1).filter_map(|rest| rest.split_once('>'));
    inside.any(|(address, _)| has_address(address))
}

pub(super) fn ends_in_colon(text: &str) -> bool {
    text.ends_with(COLONS)
}

/// Whether the text is a title between dashes, such as `--- Original Message ---`.
pub(super) fn is_title(text: &str) -> bool {
    let is_framed = |frame: &&str| text.starts_with(frame) && text.ends_with(frame);
    ["--", "==", "‐‐", "——"].iter().any(is_framed) && text.contains(char::is_alphabetic)
}

pub(super) fn announces_original(text: &str) -> bool {
    (is_title(text) && mentions(text, ORIGINAL)) || is_among(text, "original message")
}

pub(super) fn announces_forward(text: &str) -> bool {
    (is_title(text) || (ends_in_colon(text) && !has_address(text))) && mentions(text, FORWARDED)
}

pub(super) fn is_forward_subject(subject: &str) -> bool {
    subject.split_once(COLONS).is_some_and(|(prefix, _)| is_among(prefix, FORWARD_PREFIXES))
}

pub(super) fn points_below(text: &str) -> bool {
    let text = text.to_lowercase();
    let stands_alone = |(at, phrase): (usize, &str)| {
        !text[..at].ends_with(char::is_alphabetic)
            && !text[at + phrase.len()..].starts_with(char::is_alphabetic)
    };
    POINTERS.split('|').any(|phrase| text.match_indices(phrase).any(stands_alone))
}

/// Reads a line such as `Subject: Tea`.
pub(super) fn field(text: &str) -> Option<(Label, &str)> {
    let (label, value) = text.split_once(COLONS)?;
    let is_label = (1..=60).contains(&label.len())
        && label.split_whitespace().count() <= 3
        && !label.contains(char::is_numeric)
        && !value.starts_with("//");
    let known = || LABELS.iter().find(|(_, list)| is_among(label.trim_matches('*'), list));
    is_label.then(|| (known().map_or(Label::Other, |(label, _)| *label), value))
}

/// How sure it is that a line is a mail program's "On Monday, Desk wrote:".
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Attribution {
    No,
    /// A person could have typed it, as in "Desk wrote:".
    Possible,
    Likely,
    Certain,
}

pub(super) fn attribution(text: &str) -> Attribution {
    if text.len() > LONGEST {
        return Attribution::No;
    }
    let (has_mailbox, has_moment) = (has_mailbox(text), has_moment(text));
    if !(ends_in_colon(text) || is_title(text) || (has_mailbox && has_moment)) {
        return Attribution::No;
    }
    let (has_verb, has_number) = (mentions(text, WROTE), text.contains(char::is_numeric));
    let starts_with_day = || ON.split('|').any(|word| text.to_lowercase().starts_with(word));
    let ends_in_name =
        || text.rsplit(' ').take(1).any(|word| !word.starts_with(char::is_lowercase));
    if field(text).is_some_and(|(label, _)| label != Label::Other) {
        Attribution::No
    } else if (has_mailbox && (has_verb || has_moment)) || (has_verb && has_moment) {
        Attribution::Certain
    } else if has_mailbox
        || (has_verb && (has_address(text) || starts_with_day()))
        || (has_moment && (ends_in_name() || text.starts_with(char::is_numeric)))
    {
        Attribution::Likely
    } else if has_verb && (has_number || text.split(' ').count() <= 4) {
        Attribution::Possible
    } else {
        Attribution::No
    }
}
