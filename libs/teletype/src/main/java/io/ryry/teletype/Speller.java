package io.ryry.teletype;

/**
 * Rewrites one clean line with only the characters that a machine has.
 *
 * @param prosigns whether Morse prosigns in angle brackets stay as they are
 * @param guarded whether NNNN and ZCZC are to be broken up, as in all but the operator's own text
 */
record Speller(CharacterTable type, Language language, boolean prosigns, boolean guarded) {
    String spell(String line) {
        String spelled = spellUnguarded(line);
        if (!guarded) {
            return spelled;
        }
        SelectorDetector watch = new SelectorDetector(type);
        StringBuilder safe = new StringBuilder(spelled.length());
        for (int i = 0; i < spelled.length(); i++) {
            char c = spelled.charAt(i);
            if (watch.wouldSwitch(c)) {
                safe.append(' ');
                watch.sent(' ');
            }
            safe.append(c);
            watch.sent(c);
        }
        return safe.toString();
    }

    String spellUnguarded(String line) {
        String letters = Transliterator.apply(this, language.applyRules(line, type));
        return SignSpeller.apply(this, letters, prosigns && type.alphabet() == Alphabet.MORSE);
    }

    /** The language's words for a sign, in letters that the machine has. */
    String words(String key) {
        return Transliterator.apply(this, language.words(key));
    }
}
