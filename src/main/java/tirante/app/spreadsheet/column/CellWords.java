package tirante.app.spreadsheet.column;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tirante.app.spreadsheet.table.Cell;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tirante.engine.text.Messages;
import tirante.engine.text.Typography;

/** The words that stand for a choice in a cell: the bundles have the one to write, and a list of other spellings. */
public final class CellWords {
    private static final Pattern FILLER = Pattern.compile("[^a-z0-9]");
    private static final String PREFIX = "spreadsheet.word.";
    private static final String OTHERS = "spreadsheet.spelt.";
    private static final Map<String, Set<String>> SPELLINGS = spellings();

    private CellWords() {}

    /** Strips case, accents, blanks and punctuation, so that two spellings of a word compare equal. */
    public static String bare(String text) {
        return FILLER.matcher(Typography.plain(text).toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Whether the text is the key, or one of its words in either language. */
    public static boolean means(String text, String key) {
        return spells(bare(text), key);
    }

    /** A key that has no word, such as A325, stands for itself. */
    static Message of(String key) {
        return Messages.patterns(Language.ENGLISH).containsKey(PREFIX + key)
                ? Message.of(PREFIX + key)
                : Message.of("spreadsheet.text", key);
    }

    public static String of(String key, Language language) {
        return of(key).in(language);
    }

    static List<Message> listOf(List<String> choices) {
        return choices.stream().map(CellWords::of).toList();
    }

    /** Returns the key of the choice that the text names, or refuses the cell with a list of the choices. */
    static String choice(String text, List<String> choices) {
        String bare = bare(text);
        for (String choice : choices) {
            if (spells(bare, choice)) {
                return choice;
            }
        }
        throw BadCellException.of("choice", Cell.of(text).excerpt(), listOf(choices));
    }

    private static Stream<String> listed(String bundleKey, Language language) {
        return Stream.ofNullable(Messages.patterns(language).get(bundleKey))
                .flatMap(list -> Arrays.stream(list.split(", ", -1)));
    }

    static Stream<String> inBothLanguages(String bundleKey) {
        return Arrays.stream(Language.values())
                .flatMap(language -> listed(bundleKey, language))
                .map(CellWords::bare);
    }

    private static boolean spells(String bare, String key) {
        Set<String> spellings = SPELLINGS.get(key);
        return spellings == null ? bare.equals(bare(key)) : spellings.contains(bare);
    }

    private static Map<String, Set<String>> spellings() {
        Map<String, Set<String>> spellings = new HashMap<>();
        for (String bundleKey : Messages.patterns(Language.ENGLISH).keySet()) {
            for (String prefix : List.of(PREFIX, OTHERS)) {
                if (bundleKey.startsWith(prefix)) {
                    String key = bundleKey.substring(prefix.length());
                    inBothLanguages(bundleKey)
                            .forEach(spellings.computeIfAbsent(key, any -> new HashSet<>(Set.of(bare(key))))::add);
                }
            }
        }
        return spellings;
    }
}
