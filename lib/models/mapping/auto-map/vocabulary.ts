// The words that systems use in their names, beyond the few in words.ts. Every word here is singular,
// and in the form that `wordsOf` gives.

/** Each entry is a word, then what else is written for it: short forms, and other languages. */
export const spellings = `
  actual act, additional addl, address adr adresse direccion anschrift, amount betrag montant importe,
  approve appr approval, attention attn, attribute attr, available avail availability, balance bal,
  bank bk, birth born, business biz, cancel cancelled canceled cancellation, category kategorie categoria,
  center centre ctr, charge chg, city ort stadt ville ciudad town locality municipality,
  color farbe couleur, comment cmt cmnt, company firma societe empresa corp corporation comp,
  confirm conf confirmation, count cnt, country pais nation land, create crt creation,
  credit cr cdt, currency cur waehrung wahrung devise moneda, customer kunde cliente purchaser,
  date datum fecha, debit dr, description bezeichnung beschreibung descripcion dsc libelle,
  destination dest, detail dtl det, dimension dim, discount disc dsct rabatt remise,
  division div, duration dur, effective eff, estimate est, expire exp expiry expiration,
  extension ext, fax facsimile telefax, flag flg ind indicator, frequency freq, group grp,
  header hdr head kopf, height hgt ht, hour hr, id identification ident uid, index idx,
  information info inf, invoice rechnung facture factura, item itm, language lang, length len, level lvl,
  license licence lic, line ln, location loc, manager mgr, manufacturer mfr mfg hersteller,
  method mthd, mobile mob cell cellular, modify mod modification, month mth, name nom nombre,
  number nb nummer numero, order bestellung auftrag commande pedido, origin orig, package pkg,
  payee creditor cdtr beneficiary, payer debtor dbtr remitter, agent agt, bic bicfi swift,
  password pwd, payment pmt pymt, percent percentage perc, phone ph telefon telefono,
  picture pic, position pos, postcode plz, previous prev, price prc preis prix precio, priority prio,
  product artikel produkt produit producto, publish pub publication, purchase purch,
  quantity menge quantite cantidad qnty, receive rcvd recv, register reg registration, remark rmk,
  request req, require reqd, sequence seq, service svc, ship deliver del deliv dlv shp lieferung livraison,
  source src, specification spec, standard std, status stat sts, street strasse straße rue calle,
  supplier vendor seller supp vend vnd lieferant fournisseur proveedor merchant, tax vat gst mwst tva iva,
  temperature temp, text txt, thumbnail thumb, time tm, timestamp ts datetime dttm, title titel titre titulo,
  transaction tx txn trx tran trans, type typ, update upd, url uri href, user usr, version ver,
  volume vol, warehouse whse wh, weight wgt gewicht poids peso, width wid, year yr`;

/** Each entry is what is meant, a colon, and the runs of words that say it. */
export const phrases = `
  postcode: postal code | post code | postal zone | postleitzahl,
  ship: ship to | consignee | drop off,
  bill: bill to | invoice to,
  bill address: invoice address,
  bill party: invoice party,
  customer: sold to | ordered by,
  supplier: sold by | remit to,
  origin: ship from,
  order: purchase order | po,
  unit: unit measure | unit measurement | measure unit | uom | um,
  product id: sku | stock keeping unit,
  line: line item | order line | invoice line,
  phone: phone number,
  fax: fax number,
  mobile: mobile phone | mobile number,
  email: email address | electronic email,
  state: state province | state or province | country subentity,
  street: street address | address line | street name,
  name: full name | display name,
  first name: vorname | prenom | christian name,
  last name: nachname | apellido,
  birth date: birthdate,
  website: web site | home page | homepage | web page,
  username: user name | screen name,
  barcode: bar code | ean | upc | gtin,
  subtotal: sub total,
  total: grand total,
  amount: instructed amount | instd amount,
  net amount: line extension amount,
  net: excl tax | ex tax | excluding tax | before tax | tax exclusive | without tax,
  gross: incl tax | inc tax | including tax | tax inclusive | with tax,
  debit: paid out | money out | withdrawal,
  credit: paid in | money in,
  modify: last modify | last update | last change,
  estimate arrival date: eta,
  estimate departure date: etd,
  arrival: check in,
  departure: check out,
  like: thumbnail up | upvote`;

/** The words of each entry may name the same thing. */
export const synonyms = `
  id number code, id reference key, number reference, amount value, amount money, amount total sum, date timestamp,
  name title, title headline subject heading caption, type category kind class, category genre,
  description summary synopsis abstract overview intro introduction plot blurb,
  note comment remark memo, description narrative memo, content body text message, status state,
  state province region county prefecture, url link, url website, image picture photo thumbnail poster cover,
  tag keyword label, company organization business firm employer, product item article part material good,
  line position, line row, line item, sequence position index, price cost, fee charge, manufacturer brand make maker,
  quantity count, stock inventory, discount rebate allowance, freight carriage postage, carrier courier,
  ship recipient receiver destination, sender shipper consignor origin, pickup collection,
  package parcel piece, contract agreement, batch lot, employee staff worker, manager supervisor,
  salary pay wage remuneration, job position role occupation, industry sector, revenue turnover,
  gender sex, salutation prefix, nationality citizenship, student pupil learner, teacher instructor tutor,
  doctor physician, author writer creator, cast actor starring, artist performer singer,
  rating score, rating star, score mark grade, duration runtime length, view play hit visit,
  publish release, publish post, create add, modify update change edit, start begin, end finish stop,
  due deadline, require request need, estimate expect, credit deposit, payee counterparty, percent rate,
  mileage odometer, priority urgency, username login nickname, active enable, location place, vehicle car`;

/** Those of each entry here are only akin, and need other signs beside them. */
export const kin = `
  name description, name label, description text content detail, description note comment instruction,
  number count, date time, timestamp time, date year, date day, amount price cost, price rate,
  total gross, subtotal net, amount balance, phone mobile, street address, street line, address location,
  location area region city district, company name, company account, customer account, customer bill,
  contact attention person, code type, category tag, genre tag, category section topic, quantity stock, quantity unit,
  line sequence, create issue order place, start open, end close, publish upload, start hire,
  document order invoice, invoice bill, mailing postal address, total payable, author reporter user uploader channel, publisher press, review comment,
  rank position, size area, end expire, end termination, like favorite, group class, owner assignee`;

/** Fields under different words of one entry are different things, however alike. */
export const opposites = `
  bill ship, customer supplier employee, customer product, sender recipient, sender receiver, sender ship,
  home work, start end, origin destination, old new, minimum maximum, net gross, first middle last,
  ship supplier, payer payee, debit credit, create modify, arrival departure, our your, in out, from to`;

/** Those who take part in a trade. Each may have a name, an address and an account. */
export const roles = 'customer supplier bill ship payer payee sender recipient';

/** They say what kind of value a field has, and nothing of what it belongs to. */
export const vagueWords =
  'id name type code date value number description title status key text reference amount count time timestamp';

/** They add little or nothing to a name. */
export const fillers = `the for by at on is has and or to per information data detail header footer
  body party list record root message flag main primary accounting kg cm mm lb usd eur gbp`;

/** Whole words, which are neither short for a longer one nor several run together. */
export const wholeWords = `age air art bar bed box card care case catalog cash fact file form format
  home host lead list log map meter mode model net page pass pin plan port record room run sale season
  set side sign site stay tax term test top use valid work zone contact department important accounting`;

export const entriesOf = (table: string): string[][] =>
  table.split(',').map((entry) => entry.trim().split(/\s+/));
