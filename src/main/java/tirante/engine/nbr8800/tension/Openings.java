package tirante.engine.nbr8800.tension;

import static tirante.engine.formula.Term.sum;
import static tirante.engine.nbr8800.context.Symbols.*;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.joint.PathSearch;
import tirante.engine.joint.RupturePath;
import tirante.engine.member.Opening;
import tirante.engine.member.connection.Hole;
import tirante.engine.nbr8800.context.MemberContext;
import tirante.engine.section.Element;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;

/** Rupture at openings along the member, where the whole section works and Ct is 1. */
public final class Openings {
    private Openings() {}

    public static List<RupturePath> check(MemberContext member, List<Opening> openings) {
        if (openings.isEmpty()) {
            return List.of();
        }
        SheetWriter sheet = member.sheet();
        sheet.part(Part.Topic.RUPTURE);
        sheet.heading(CheckId.OPENING_RUPTURE);
        sheet.figure(Item.Figure.OPENINGS);
        sheet.unconfirmed("unconfirmed.opening");
        sheet.choice("note.openings");
        List<RupturePath> paths = new ArrayList<>();
        Variable area = netArea(sheet, member, openings, paths);
        member.resist(
                CheckId.OPENING_RUPTURE,
                N_OPENING,
                area.times(member.fu()),
                member.loading().rupture(),
                NetRupture.CLAUSE);
        return List.copyOf(paths);
    }

    /** Returns the area that the worst chains of openings leave, and writes nothing. */
    public static Variable netArea(MemberContext member, List<Opening> openings) {
        return netArea(new SheetWriter(), member, openings, new ArrayList<>());
    }

    /** Writes the loss in each element, and adds its chain to {@code paths}. */
    private static Variable netArea(
            SheetWriter sheet, MemberContext member, List<Opening> openings, List<RupturePath> paths) {
        Map<Boolean, Map<Hole, Double>> widthsByElement = new TreeMap<>();
        for (Opening opening : openings) {
            widthsByElement
                    .computeIfAbsent(opening.inFlanges(), unused -> new LinkedHashMap<>())
                    .put(new Hole(opening.x(), opening.y()), opening.width());
        }

        Term net = member.ag();
        for (Map.Entry<Boolean, Map<Hole, Double>> entry : widthsByElement.entrySet()) {
            Element element = member.profile().geometry().opened(entry.getKey()).orElseThrow();
            ToDoubleFunction<Hole> width =
                    hole -> Objects.requireNonNull(entry.getValue().get(hole));
            List<Hole> chain = new PathSearch(List.copyOf(entry.getValue().keySet()), width)
                    .worst(1)
                    .get(0)
                    .holes();
            Term widths = sum(chain.stream()
                    .map(hole -> OPENING.of(width.applyAsDouble(hole)))
                    .toList());
            Variable loss = sheet.step(
                    OPENING_LOSS.numbered(paths.size() + 1),
                    NetArea.loss(member.profile(), element, widths, chain),
                    NetArea.CLAUSE);
            paths.add(new RupturePath(
                    paths.size() + 1, element, chain, member.ag().value() - loss.value()));
            net = net.minus(loss);
        }
        if (paths.size() > 1) {
            sheet.choice("choice.element-losses");
        }
        return sheet.step(OPENING_AREA, net, NetArea.CLAUSE);
    }
}
