package tirante.app.spreadsheet.export;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tirante.app.spreadsheet.column.Column;
import tirante.app.spreadsheet.column.MemberValues;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.text.Language;
import tirante.engine.text.Message;
import tools.jackson.databind.JsonNode;

/** A member list to fill in, with an example of each usual connection and a strut, and a sheet that explains every column. */
final class ListTemplate {
    private static final String EXAMPLES = """
            {"D1": {"section": {"catalog": "L 2\\" x 1/4\\""}, "steel": "A36", "length": 2400, "demand": {"force": 60},
              "connection": {"type": "bolted", "through": "leg", "bolt": {"grade": "A325", "size": "1/2"},
                "grid": {"perLine": 3, "pitch": 40, "end": 25, "edge": 22}, "gusset": {"t": 8, "end": 30, "width": 150}}},
             "B1": {"section": {"catalog": "L 3\\" x 1/4\\"", "count": 2}, "steel": "A572-50", "length": 4200, "spacers": 3,
              "demand": {"force": 320}, "connection": {"type": "welded", "through": "leg", "longitudinal": [150, 150],
                "leg": 5, "electrode": "E70", "gusset": {"t": 9.5, "width": 260}}},
             "B2": {"section": {"catalog": "W 150 x 22.5"}, "steel": "A572-50", "length": 6000, "unbraced": {"y": 3000},
                    "demand": {"force": 90, "leastForce": -350}, "connection": {"type": "continuous"}},
             "T1": {"section": {"catalog": "BR 3/4\\""}, "steel": "A36", "length": 6000, "pretensioned": true,
              "demand": {"force": 48}, "connection": {"type": "threaded"}}}""";

    private ListTemplate() {}

    static void writeList(SheetOutput out, Language language) throws IOException {
        ListSheet sheet = ListSheet.usual(language);
        MemberValues values = new MemberValues();
        out.begin(sheet.heads());
        for (Map.Entry<String, JsonNode> example :
                MemberDocument.parse(EXAMPLES).properties()) {
            out.row(sheet.cells(example.getKey(), 2, values.of(MemberDocument.read(example.getValue()))));
        }
    }

    static void writeGuide(SheetOutput out, Language language) throws IOException {
        out.begin(Stream.of("column", "content")
                .map(key -> new SheetOutput.Head(
                        Message.of("spreadsheet.guide." + key).in(language), true, false))
                .toList());
        for (Column column : Column.OF_LISTS) {
            out.row(List.of(column.heading(language), column.explanation().in(language)));
        }
    }
}
