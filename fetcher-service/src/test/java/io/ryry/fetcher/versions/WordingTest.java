package io.ryry.fetcher.versions;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.fetcher.versions.Wording.Change;
import io.ryry.wire.Article;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    private static final String LONG = "Some words come first. ".repeat(40);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            Road OPEN                     | Road open!                      | NONE
            Teh mayor recieved it         | The mayor received it           | NONE
            The goverment will acomodate  | The government will accommodate | NONE
            A seperate cafe               | A separate café                 | NONE
            Rain on the week end          | Rain on the weekend             | NONE
            Mayor opens opens bridge      | Mayor opens the bridge          | NONE
            Some 1000 came                | Some 1,000 came                 | NONE
            It is not safe                | It isn't safe                   | NONE
            3 minutes ago, 9 comments     | 2 hours ago, 41 comments        | NONE
            Points: 5 Comments: 0         | Points: 61 Comments: 12         | NONE
            14 were hurt                  | 41 were hurt                    | FIGURES
            Down to 5 degrees             | Down to -5 degrees              | FIGURES
            Level 1.5                     | Level 15                        | FIGURES
            Water is safe                 | Water is not safe               | WORDS
            Water is now safe             | Water is not safe               | WORDS
            Water is safe                 | Water is unsafe                 | WORDS
            They can land                 | They can't land                 | WORDS
            Road open                     | Road closed                     | WORDS
            Talks with Iran               | Talks with Iraq                 | WORDS
            Coach hired                   | Coach fired                     | WORDS
            Taxes increase                | Taxes decrease                  | WORDS
            Two million                   | Two billion                     | WORDS
            Eight hurt                    | Eighty hurt                     | WORDS
            Smith beats Jones             | Jones beats Smith               | WORDS
            Boil water                    | Boil water. Resolved            | WORDS
            道路は通行可能です              | 道路は通行不能です                | WORDS
            """)
    void aChangeOfMeaningIsToldFromOneOfSpelling(String one, String other, Change change) {
        assertThat(change(one, other)).isEqualTo(change);
        assertThat(change(other, one)).isEqualTo(change);
    }

    @ParameterizedTest
    @CsvSource({"recieved, received, NONE", "14 hurt, 41 hurt, FIGURES", "open, closed, WORDS", "now, not, WORDS"})
    void soItIsAtTheEndOfALongText(String one, String other, Change change) {
        assertThat(change("A week end. " + LONG + one, "A weekend. " + LONG + other))
                .isEqualTo(change);
    }

    @Test
    void aNumberInTheHeadlineIsNoCounter() {
        assertThat(wording("Toll rises to 12", "")
                        .since(wording("Toll rises to 8", "").kept()))
                .isEqualTo(Change.WORDS);
    }

    private static Change change(String was, String is) {
        return wording("Sample", is).since(wording("Sample", was).kept());
    }

    private static Wording wording(String title, String body) {
        return new Wording(Article.builder(title, body).build());
    }
}
