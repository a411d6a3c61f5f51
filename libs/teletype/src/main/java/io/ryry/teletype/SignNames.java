package io.ryry.teletype;

import java.util.HashMap;
import java.util.Map;

/**
 * The signs beyond ASCII whose spelling does not depend on their neighbours. Those that become words are listed in groups
 * that mean the same, and the first of a group is its key in the language tables.
 */
final class SignNames {
    /** Written in place, with no spaces added. */
    static final Map<Integer, String> MARKS = table("""
            ‘’‚‛′ʹʻʼʾʿʔʕ´‹›=' | “”„‟″ʺ«»「」『』=" | ‐‑‒–−➖˗=- | ⁄∕=/ | …=... | ‼=!! | ⁉=!? | ❓❔=? | ❗❕=!
            ➕=+ | ∗=* | ©=(C) | ®=(R) | ™=(TM) | ℠=(SM) | ¿¡= | ∶=: | ∼〜=~ | ⟨〈《=( | ⟩〉》=) | ¦=/ | \u0627=a
            """);

    /** Words that are written in place too. */
    static final Map<Integer, String> NOTES = keys("† ‡ \uFFFD");

    /** Words that end an amount. */
    static final Map<Integer, String> UNITS = keys("°˚ ℃ ℉ ‰ ‱ ¢￠ ♯ ♭ ♮ ♀ ♂ ✓✔☑✅ ✗✘☒❌❎ ∞ ⚠ ♠ ♥ ♦ ♣");

    /** Words that an amount may follow. */
    static final Map<Integer, String> WORDS =
            keys("± ∓ ×✕✖ ⋅ ÷➗ ≈≃≅ ≠ ≤⩽≦ ≥⩾≧ ≪ ≫ √ ∑ ∆ ¬ § ¶ № →⇒⟶➔➜➡ ←⇐⟵⬅ ↔⇔⇄ ↑▲⬆ ↓▼⬇ ↗ ↘ ↙ ↖ ⊕ ⦷ ⦶ ⌘ ⌥ ⇧ ⌃");

    /** Codes that an amount may follow, the same in every language. */
    static final Map<Integer, String> CURRENCIES = table("""
            €=EUR | £￡₤=GBP | ¥￥=YEN | ₹=INR | ₩￦=KRW | ₽=RUB | ₿=BTC | ₪=ILS | ₺=TRY | ₴=UAH | ₦=NGN | ₫=VND
            ₱=PHP | ฿=THB | ₸=KZT | ₾=GEL | ₼=AZN | ₵=GHS | ₡=CRC | ₲=PYG | ₭=LAK | ₮=MNT | ৳=BDT | ₨=RS
            """);

    /** The punctuation of scripts that set no space after it. */
    static final Map<Integer, String> STOPS = table("。｡।=. | 、，､=, | ！=! | ？=? | ；=; | ：=:");

    private SignNames() {}

    private static Map<Integer, String> keys(String groups) {
        Map<Integer, String> table = new HashMap<>();
        for (String group : groups.split(" ", -1)) {
            group.codePoints().forEach(c -> table.put(c, group.substring(0, 1)));
        }
        return Map.copyOf(table);
    }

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
