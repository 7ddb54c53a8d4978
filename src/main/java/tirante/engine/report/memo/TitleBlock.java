package tirante.engine.report.memo;

import java.time.LocalDate;

/**
 * What a memo is for and who answers for it. An unknown text is empty.
 *
 * @param crea the engineer's registration with the regional council
 * @param art the number of the record of technical responsibility
 */
public record TitleBlock(
        String project,
        String client,
        String site,
        String engineer,
        String crea,
        String art,
        String revision,
        LocalDate date) {

    public static TitleBlock dated(LocalDate date) {
        return new TitleBlock("", "", "", "", "", "", "", date);
    }
}
