// Replies as mail programs write them. Each sample is put together from the writer's own words and
// an earlier message.
export const OWN = '<div>Yes please.</div>';
export const OLD = '<div>Restart it?</div>';

const FROM = 'Desk &lt;<a href="mailto:desk@a.example">desk@a.example</a>&gt;';
export const WROTE = `On Mon, 8 Jan 2024 at 10:00, ${FROM} wrote:`;
const VALUES = [FROM, 'Monday, 8 January 2024 10:00', 'Ann &lt;ann@b.example&gt;', 'Router'];
const ENGLISH = ['From', 'Sent', 'To', 'Subject'];
/** Labels in a language that no list of ours has. */
const WELSH = ['Oddi wrth', 'Anfonwyd', 'At', 'Pwnc'];

export const header = (labels = ENGLISH, values = VALUES) =>
  labels.map((label, index) => `<b>${label}:</b> ${values[index]}`).join('<br>');
const plainHeader = (labels = ENGLISH) => header(labels).replace(/<\/?b>/g, '');

export const cite = (html: string) => `<blockquote type="cite">${html}</blockquote>`;
export const gmail = (html: string, line = WROTE) =>
  `<br><div class="gmail_quote gmail_quote_container"><div dir="ltr" class="gmail_attr">${line}<br></div>` +
  `<blockquote class="gmail_quote" style="margin:0 0 0 .8ex">${html}</blockquote></div>`;
export const outlook = (html: string, fields = header()) =>
  '<div id="appendonsend"></div><hr style="display:inline-block;width:98%" tabindex="-1">' +
  `<div id="divRplyFwdMsg" dir="ltr"><font face="Calibri">${fields}</font><div>&nbsp;</div></div>${html}`;
const word = (html: string, fields: string, colour = '#E1E1E1') =>
  `<p class=MsoNormal><o:p>&nbsp;</o:p></p><div><div style='border:none;border-top:solid ${colour} 1.0pt;padding:3.0pt 0in 0in 0in'>` +
  `<p class=MsoNormal>${fields}<o:p></o:p></p></div></div><p class=MsoNormal><o:p>&nbsp;</o:p></p>${html}`;

type Client = (old: string) => string;

/** Programs whose markup shows where the quotation ends. */
export const enclosing: Record<string, Client> = {
  Gmail: (old) => gmail(old),
  'Gmail in Welsh': (old) => gmail(old, 'Ysgrifennodd Desk ddydd Llun:'),
  'Gmail in Hebrew': (old) => gmail(old, `\u202bבתאריך 8 בינו׳ 2024 ב-10:00 מאת ${FROM}:\u202c`),
  'Apple Mail': (old) =>
    `<div><br>${cite(`<div>${WROTE}</div><br class="Apple-interchange-newline"><div>${old}</div>`)}</div><br>`,
  'Apple Mail in Japanese': (old) => cite(`<div>2024/01/08 10:00、${FROM}のメール:</div>${old}`),
  'Mail on iOS': (old) =>
    `<div dir="ltr"><br>${cite(`${WROTE}<br><br>`)}</div>${cite(`\ufeff${old}`)}`,
  Thunderbird: (old) =>
    `<div class="moz-cite-prefix">On 08/01/2024 10:00, Desk wrote:<br></div>${cite(old)}`,
  'Thunderbird in Finnish': (old) =>
    `<div class="moz-cite-prefix">Desk kirjoitti 8.1.2024 klo 10.00:<br></div>\n${cite(old)}`,
  'a program that marks no attribution, in Welsh': (old) =>
    `<p>Ar 8 Ion 2024 am 10:00, ysgrifennodd Desk:</p>${cite(old)}`,
  Yahoo: (old) =>
    `<div id="yahoo_quoted_1" class="yahoo_quoted"><div><div>${WROTE}</div><div><br></div><div id="yiv1">${old}</div></div></div>`,
  'Yahoo on iOS': (old) =>
    `<p class="yahoo-quoted-begin">${WROTE}</p><blockquote class="iosymail">${old}</blockquote>`,
  Proton: (old) =>
    `<div class="protonmail_quote">------- Original Message -------<br>${WROTE}<br><br><blockquote class="protonmail_quote" type="cite">${old}</blockquote></div>`,
  Roundcube: (old) => `<p id="reply-intro">Am 2024-01-08 10:00, schrieb Desk:</p>${cite(old)}`,
  Zoho: (old) =>
    `<div class="zmail_extra"><div>---- On Mon, 08 Jan 2024 10:00:00 +0100 <b>${FROM}</b> wrote ---<br></div><blockquote id="blockquote_zmail">${old}</blockquote></div>`,
  Yandex: (old) => `<div>08.01.2024, 10:00, ${FROM}:</div><blockquote>${old}</blockquote>`,
  'Mail.ru': (old) =>
    `<blockquote style="border-left:1px solid #0857A6">Понедельник, 8 января 2024, 10:00 +03:00 от ${FROM}:<br>${old}</blockquote>`,
  GMX: (old) =>
    `<div name="quote"><div>${header(['Gesendet', 'Von', 'An', 'Betreff'])}</div><div name="quoted-content">${old}</div></div>`,
  'eM Client': (old) =>
    `<div>------ Original Message ------</div><div>${plainHeader()}</div><blockquote type="cite" class="cite2">${old}</blockquote>`,
  'Outlook for Mac': (old) =>
    `<div id="mail-editor-reference-message-container"><div style="border-width:1pt medium medium;border-style:solid none none">${header(WELSH)}</div>${old}</div>`,
};

/** Programs whose quotation is all that follows a header. */
export const heading: Record<string, Client> = {
  'Outlook on the web': (old) => outlook(old),
  'Outlook on the web in Welsh': (old) => outlook(old, header(WELSH)),
  'Outlook for Windows': (old) => word(old, header()),
  'Outlook for Windows in Welsh': (old) => word(old, header(WELSH)),
  'Outlook 2010 in French': (old) =>
    word(old, header(['De&nbsp;', 'Envoyé&nbsp;', 'À&nbsp;', 'Objet&nbsp;']), '#B5C4DF'),
  'Outlook 2003': (old) =>
    `<div class=MsoNormal align=center><font size=3><hr size=2 width="100%"></font></div><p>${header()}</p>${old}`,
  'Outlook Express': (old) => `<div>----- Original Message -----</div><div>${header()}</div>${old}`,
  Samsung: (old) =>
    `<div><div>-------- Ursprüngliche Nachricht --------</div><div>${plainHeader(['Von', 'Datum', 'An', 'Betreff'])}</div></div>${old}`,
  Zimbra: (old) => `<hr id="zwchr"><div data-marker="__HEADERS__">${header(WELSH)}</div>${old}`,
  QQ: (old) =>
    `<div>------------------&nbsp;原始邮件&nbsp;------------------</div><div>${header(['发件人', '发送时间', '收件人', '主题'])}</div>${old}`,
  'a header in a table': (old) =>
    `<hr><table>${ENGLISH.map((label, index) => `<tr><td>${label}:<td>${VALUES[index]}`).join('')}</table>${old}`,
  'an unknown program and language': (old) => `<hr>${header(WELSH)}<br>${old}`,
  'a row of underscores': (old) => `________________________________<br>${plainHeader()}<br>${old}`,
};

/** Messages that lose nothing. */
export const whole: Record<string, string> = {
  'answers between quotations': `<div>${WROTE}</div>${cite('Tea?')}Yes.${cite('Cake?')}No.`,
  'an answer between quotations': `Hi${gmail('Tea?')}Yes.<blockquote class="gmail_quote">Bye</blockquote>`,
  'answers between typed quotations': `${WROTE}<br>&gt; Tea?<br>Yes.<br>&gt; Cake?<br>No.`,
  'answers that are typed into the thread': `<p>My answers are in red.</p>${outlook(OLD)}`,
  "Gmail's forward": `${OWN}<div class="gmail_quote"><div class="gmail_attr">---------- Forwarded message ---------<br>${plainHeader()}</div>${OLD}${gmail(OLD)}</div>`,
  "Gmail's forward in Welsh": `${OWN}<div class="gmail_quote"><div class="gmail_attr">---------- Neges ymlaen ---------<br>${plainHeader(WELSH)}</div>${OLD}${gmail(OLD)}</div>`,
  "Apple's forward": `${OWN}${cite(`<div>Begin forwarded message:</div><div>${header()}</div>${OLD}`)}`,
  "Apple's forward in Welsh": `${OWN}${cite(`<div>Dechrau neges:</div><div>${header(WELSH)}</div>${OLD}`)}`,
  "iOS's forward in Welsh": `${OWN}Dechrau neges:<br>${cite(header(WELSH))}${cite(OLD)}`,
  "Thunderbird's forward": `${OWN}<div class="moz-forward-container">-------- Original Message --------<br>${header()}${OLD}</div>`,
  "Yahoo's forward": `${OWN}<div class="yahoo_quoted"><div>----- Forwarded Message -----</div>${header()}${OLD}</div>`,
  "Outlook's forward, by its subject":
    OWN + outlook(OLD, header(ENGLISH, VALUES.with(3, 'FW: Router'))),
  "Outlook's forward, by its note": `<p>FYI</p>${outlook(OLD)}`,
  "Outlook's forward with only a signature": `<div id="Signature">Ann</div>${outlook(OLD)}`,
  'nothing but a quotation': gmail(OLD),
  'a quotation in a letter': `<p>In 1942 the minister wrote:</p><blockquote>Tea is vital.</blockquote>`,
  'a cited passage in a letter': `<p>Hello</p>${cite('Tea is vital.')}<p>Is that so?</p>`,
  'a passage that the writer leads up to': `<p>On 8 Jan 2024 at 10:32, the log says:</p>${cite('No route')}`,
  'an indent': `${OWN}<blockquote style="margin:0 0 0 40px;border:none">Step one</blockquote>`,
  'a prompt': `<p>I typed:</p><pre>&gt; ping</pre>`,
  'a signature': `${OWN}<div style="border-top:solid #E1E1E1 1pt">${header(['Tel', 'Fax', 'Mail'], ['01 23 45 67', '01 23 45 68', 'ann@b.example'])}</div>`,
  'a ticket for a train': `${OWN}<hr>${header(['From', 'To', 'Date'], ['Bath', 'York', '8 Jan 2024 10:00'])}<p>Enjoy</p>`,
  'an order': `Thanks<div style="border-top:1px solid #e1e1e1">${header(['Order', 'Placed', 'Total', 'Card'], ['12', '8 Jan 2024 10:00', '£3', 'Visa'])}</div>Bye`,
  'a contact form': `New message<hr>${header(['Email', 'Date', 'Name', 'Text'], ['ann@b.example', '2024-01-08 10:00', 'Ann', 'Help'])}`,
  'a pasted header': `<p>Is this spam?</p>${plainHeader(['From', 'Date', 'To', 'Subject'])}<p>Thanks</p>`,
};
