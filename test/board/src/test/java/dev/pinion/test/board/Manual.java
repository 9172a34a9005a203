package dev.pinion.test.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** The commands that the manual shows, so that the tests type its very words. */
final class Manual {
    private Manual() {}

    /** Returns the one line of a page's code blocks that begins with some words, less its comment. */
    static String line(String page, String start) throws IOException {
        List<String> lines = Files.readAllLines(Guest.CHECKOUT.resolve(page)).stream()
                .filter(line -> line.startsWith(start))
                .map(line -> line.replaceFirst(" +#.*", ""))
                .distinct()
                .toList();
        assertThat(lines).as(start + " in " + page).isNotEmpty();
        return lines.getFirst();
    }
}
