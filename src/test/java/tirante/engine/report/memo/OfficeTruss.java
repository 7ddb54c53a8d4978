package tirante.engine.report.memo;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import org.springframework.core.io.ClassPathResource;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Nbr8800;

/** The 41 bolted bars of a 20 m roof truss, in four groups and under four load cases. */
final class OfficeTruss {
    private OfficeTruss() {}

    /** As the office drew it, its single angles buckle or make too weak a joint. */
    static List<MemoEntry> asDrawn() throws IOException {
        return members(UnaryOperator.identity());
    }

    static List<MemoEntry> withEveryAngleDoubled() throws IOException {
        return members(line -> line.replace(";L ", ";2L "));
    }

    private static List<MemoEntry> members(UnaryOperator<String> change) throws IOException {
        return new ClassPathResource("memo/roof-truss.csv")
                .getContentAsString(StandardCharsets.UTF_8)
                .lines()
                .skip(1)
                .map(change)
                .map(line -> member(line.split(";", -1)))
                .toList();
    }

    private static MemoEntry member(String[] cells) {
        boolean pair = cells[2].startsWith("2L");
        boolean large = cells[8].equals("5/8");
        String document = """
                {"section": {"catalog": "%s"}, "steel": "A36", "length": %d, %s
                 "demand": {"actions": [
                   {"name": "CP", "category": "steel", "force": %s}, {"name": "SC", "category": "roof", "force": %s},
                   {"name": "V0", "category": "wind", "group": "V", "force": %s},
                   {"name": "V90", "category": "wind", "group": "V", "force": %s}]},
                 "connection": {"type": "bolted", "through": "leg", "bolt": {"grade": "A325", "size": "%s"},
                   "grid": {"perLine": %s, "pitch": %d, "end": 35, "edge": %d},
                   "gusset": {"t": 8, "end": 35, "width": 200, "freeLength": 60}}}""".formatted(
                        cells[2],
                        Math.round(1000 * Double.parseDouble(cells[3])),
                        pair ? "\"spacers\": 3," : "",
                        cells[4],
                        cells[5],
                        cells[6],
                        cells[7],
                        cells[8],
                        cells[9],
                        large ? 60 : 50,
                        large ? 29 : cells[2].contains("44") ? 20 : 23);
        return MemoEntry.of(cells[0], 1, Nbr8800.check(MemberDocument.parse(document)))
                .inGroup(cells[1]);
    }
}
