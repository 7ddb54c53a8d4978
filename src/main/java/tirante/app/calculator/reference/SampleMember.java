package tirante.app.calculator.reference;

import java.util.List;
import tirante.engine.catalog.Catalog;
import tirante.engine.catalog.SectionSeries;
import tirante.engine.design.DesignRequest;
import tirante.engine.design.Proposal;
import tirante.engine.design.family.DesignSearch;
import tirante.engine.member.Member;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.document.MemberDocument;
import tirante.engine.nbr8800.Nbr8800;
import tirante.engine.section.Profile;
import tirante.engine.text.Language;
import tirante.engine.text.TypedUnit;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A member to start from for a section of the tables: at half its yield force, with the simplest joint that passes. */
final class SampleMember {
    private static final double SLENDERNESS = 200;
    private static final double SHARE_OF_YIELD = 0.5;
    private static final double LENGTH_STEP = 100;

    private SampleMember() {}

    static Member of(Profile section) {
        ObjectNode request = JsonNodeFactory.instance.objectNode().put("steel", steelOf(section));
        request.putObject("section").put("catalog", section.name(Language.ENGLISH));
        request.put("length", Math.ceil(SLENDERNESS * section.properties().rmin() / LENGTH_STEP) * LENGTH_STEP);
        ObjectNode connection = request.putObject("connection").put("type", Connection.Type.BUTT.key());
        double yield = Nbr8800.check(request).sheet().governing().capacity();
        request.putObject("demand").put("force", Math.ceil(TypedUnit.N.convert(SHARE_OF_YIELD * yield, TypedUnit.KN)));
        Member butted = MemberDocument.read(request);
        for (Connection.Type type : section.kind().connections()) {
            connection.put("type", type.key());
            List<Proposal> proposals =
                    DesignSearch.run(DesignRequest.read(request), 1).proposals();
            if (!proposals.isEmpty()) {
                return proposals.get(0).member();
            }
        }
        return butted;
    }

    private static String steelOf(Profile section) {
        if (!section.kind().isTube()) {
            return "A36";
        }
        return Catalog.seriesOf(section).filter(SectionSeries::welded).isPresent() ? "NBR8261-B" : "VMB250";
    }
}
