package io.ryry.teletype;

import java.util.HashMap;
import java.util.Map;

/** How a wire editor writes the signs beyond ASCII whose spelling does not depend on their neighbours. */
final class SignNames {
    /** Written in place, with no spaces added. */
    static final Map<Integer, String> MARKS = table("""
            ‘’‚‛′ʹʻʼʾʿʔʕ´‹›=' | “”„‟″ʺ«»「」『』=" | ‐‑‒–−➖˗=- | ⁄∕=/ | …=... | ‼=!! | ⁉=!? | ❓❔=? | ❗❕=!
            ➕=+ | ∗=* | ©=(C) | ®=(R) | ™=(TM) | ℠=(SM) | †=(DAGGER) | ‡=(DOUBLE DAGGER) | \uFFFD=(GARBLE)
            ¿¡= | ∶=: | ∼〜=~ | ⟨〈《=( | ⟩〉》=) | ¦=/ | \u0627=a
            """);

    /** Words that end an amount. */
    static final Map<Integer, String> UNITS = table("""
            °˚=DEG | ℃=DEG C | ℉=DEG F | ‰=PER MILLE | ‱=BASIS POINTS | ¢￠=CENTS | ♯=SHARP | ♭=FLAT | ♮=NATURAL
            ♀=FEMALE | ♂=MALE | ✓✔☑✅=(YES) | ✗✘☒❌❎=(NO) | ∞=INFINITY | ⚠=(WARNING)
            ♠=SPADES | ♥=HEARTS | ♦=DIAMONDS | ♣=CLUBS
            """);

    /** Words that an amount may follow. */
    static final Map<Integer, String> WORDS = table("""
            €=EUR | £￡₤=GBP | ¥￥=YEN | ₹=INR | ₩￦=KRW | ₽=RUB | ₿=BTC | ₪=ILS | ₺=TRY | ₴=UAH | ₦=NGN | ₫=VND
            ₱=PHP | ฿=THB | ₸=KZT | ₾=GEL | ₼=AZN | ₵=GHS | ₡=CRC | ₲=PYG | ₭=LAK | ₮=MNT | ৳=BDT | ₨=RS
            ±=PLUS OR MINUS | ∓=MINUS OR PLUS | ×✕✖=X | ⋅=TIMES | ÷➗=DIVIDED BY | ≈≃≅=ABOUT | ≠=NOT EQUAL TO
            ≤⩽≦=AT MOST | ≥⩾≧=AT LEAST | ≪=MUCH LESS THAN | ≫=MUCH MORE THAN | √=SQUARE ROOT OF | ∑=SUM OF
            ∆=DELTA | ¬=NOT | §=SEC. | ¶=PARA. | №=NO. | →⇒⟶➔➜➡=TO | ←⇐⟵⬅=FROM | ↔⇔⇄=TO AND FROM
            ↑▲⬆=UP | ↓▼⬇=DOWN | ↗=NE | ↘=SE | ↙=SW | ↖=NW | ⊕=OVERCAST | ⦷=BROKEN | ⦶=SCATTERED
            """);

    /** The punctuation of scripts that set no space after it. */
    static final Map<Integer, String> STOPS = table("。｡।=. | 、，､=, | ！=! | ？=? | ；=; | ：=:");

    private SignNames() {}

    private static Map<Integer, String> table(String entries) {
        Map<Integer, String> table = new HashMap<>();
        for (String entry : entries.split(" \\| |\n", -1)) {
            int equals = entry.indexOf('=');
            if (equals > 0) {
                entry.substring(0, equals).codePoints().forEach(c -> table.put(c, entry.substring(equals + 1)));
            }
        }
        return Map.copyOf(table);
    }
}
