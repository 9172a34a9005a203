package dev.pinion.core.config.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.api.settings.Change;
import dev.pinion.core.config.text.Document;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LedgerTest {
    private static final String FILE = """
            format = 1
            [port.a] # the knocker
            number = 1
            coil = true
            [port.b]
            number = 2
            """;

    private final Ledger both = new Ledger(parse(FILE))
            .edit("shell", List.of(new Change.Unset("port.a", "coil"), new Change.Load("bundles", "output-share")))
            .edit(
                    "console",
                    List.of(
                            new Change.SetFlag("port.b", "active_low", true),
                            new Change.SetNumber("port.c", "number", 3)));

    @Test
    void aSourceSavesOnlyItsOwnChangesAndKeepsTheComments() {
        Ledger saved = both.save("console"::equals);
        assertThat(saved.saved().text())
                .contains("coil = true", "active_low = true", "[port.c]", "# the knocker")
                .doesNotContain("share");
        assertThat(saved.running()).isEqualTo(both.running());
        assertThat(saved.unsaved()).containsExactly("shell");
        assertThat(saved.savedSince(both)).isEqualTo("port.b active_low, port.c");
        assertThat(saved.save("shell"::equals).saved().text())
                .isEqualTo(both.running().text());
    }

    @Test
    void aSourceDropsOnlyItsOwnChanges() {
        Ledger dropped = both.revert("shell"::equals);
        assertThat(dropped.running().text())
                .contains("coil = true", "active_low = true", "[port.c]")
                .doesNotContain("share");
        assertThat(dropped.revert("console"::equals).running().text()).isEqualTo(FILE);
        assertThat(both.revert("PC"::equals).running()).isEqualTo(both.running());
    }

    @Test
    void whatIsSavedForARestartOutlastsOtherSavesAndComesWithItsOwnersRevert() {
        Ledger later = both.saveForRestart("PC"::equals, "PC", List.of(new Change.SetNumber("port.a", "number", 9)))
                .save(_ -> true);
        assertThat(later.saved().text()).contains("number = 9", "[port.c]");
        assertThat(later.unsaved()).isEmpty();
        assertThat(later.revert("shell"::equals).running().text()).doesNotContain("number = 9");
        assertThat(later.revert("PC"::equals).running().text())
                .isEqualTo(later.saved().text());
        assertThat(later.saveForRestart("PC"::equals, "PC", List.of()).saved().text())
                .doesNotContain("number = 9");
    }

    @Test
    void aChangeToANewTableGoesWithThatTable() {
        List<Change> change = List.of(new Change.SetFlag("port.c", "coil", true));
        Ledger edited = both.edit("calibration", change);
        assertThat(both.hostOf("calibration", change)).contains("console");
        assertThat(edited.save("calibration"::equals).saved().text()).isEqualTo(FILE);
        assertThat(edited.save("console"::equals).saved().text()).contains("number = 3\ncoil = true");
    }

    @Test
    void aTableThatOneRemovesAndAnotherMakesAnewIsSavedAsItRuns() {
        Ledger anew = new Ledger(parse(FILE))
                .edit("shell", List.of(new Change.Remove("port.a")))
                .edit("console", List.of(new Change.SetNumber("port.a", "number", 5)));
        assertThat(anew.save("console"::equals).saved().text())
                .contains("number = 5")
                .doesNotContain("coil");
    }

    @Test
    void anEditOfTheFileOverrulesOnlyWhatItChanges() {
        Ledger followed = both.follow(parse(FILE.replace("coil = true", "coil = false\ngamma = true")), _ -> true);
        assertThat(followed.running().text())
                .contains("coil = false", "gamma = true", "active_low = true", "output-share");
        assertThat(followed.lostSince(both)).contains("port.a coil");
        Ledger without = both.follow(parse(FILE.substring(0, FILE.indexOf("[port.b]"))), _ -> true);
        assertThat(without.running().text()).doesNotContain("port.b").contains("port.c");
    }

    @Test
    void aWholeNewTextIsItsAuthorsWithItsComments() {
        Ledger replaced = new Ledger(parse(FILE))
                .replace("console", parse(FILE + "# mine\n"))
                .edit("shell", List.of(new Change.Unset("port.a", "coil")));
        assertThat(replaced.save("shell"::equals).saved().text()).doesNotContain("mine", "coil");
        assertThat(replaced.save("console"::equals).saved().text()).contains("mine", "coil");
    }

    @Test
    void inAnyOrderOfEditsSavesAndDropsEachSettingIsAsItsOwnSourceLeftIt() {
        Random random = new Random(1);
        Ledger ledger = new Ledger(parse("format = 1\n[t]\nk0 = 0\nk1 = 0\nk2 = 0\n"));
        long[] saved = new long[3];
        long[] running = new long[3];
        for (int step = 0; step < 300; step++) {
            int who = random.nextInt(3);
            String source = "k" + who;
            switch (random.nextInt(4)) {
                case 0 -> {
                    ledger = ledger.save(source::equals);
                    saved[who] = running[who];
                }
                case 1 -> {
                    ledger = ledger.revert(source::equals);
                    running[who] = saved[who];
                }
                default -> {
                    running[who] = random.nextInt(3);
                    ledger = ledger.edit(source, List.of(new Change.SetNumber("t", source, running[who])));
                }
            }
            assertThat(numbers(ledger.saved())).isEqualTo(saved);
            assertThat(numbers(ledger.running())).isEqualTo(running);
        }
    }

    private static long[] numbers(Document document) {
        return document.tables().getFirst().entries().values().stream()
                .mapToLong(entry -> (Long) entry.value())
                .toArray();
    }

    private static Document parse(String text) {
        return Document.parse("cabinet.toml", text);
    }
}
