package tirante.engine.nbr8800;

import static tirante.engine.formula.Term.repeated;
import static tirante.engine.nbr8800.context.Symbols.*;

import org.jspecify.annotations.Nullable;
import tirante.engine.formula.Symbol;
import tirante.engine.formula.Term;
import tirante.engine.formula.Term.Variable;
import tirante.engine.formula.Tolerance;
import tirante.engine.member.Member;
import tirante.engine.member.RuleSet;
import tirante.engine.member.Shape;
import tirante.engine.member.connection.Connection;
import tirante.engine.member.connection.Gusset;
import tirante.engine.member.material.Material;
import tirante.engine.nbr8800.context.GussetPlate;
import tirante.engine.nbr8800.context.JointContext;
import tirante.engine.nbr8800.edition.Edition;
import tirante.engine.nbr8800.edition.SteelLimits;
import tirante.engine.section.Profile;
import tirante.engine.sheet.CheckId;
import tirante.engine.sheet.Item;
import tirante.engine.sheet.Part;
import tirante.engine.sheet.SheetWriter;
import tirante.engine.sheet.Status;
import tirante.engine.sheet.ValueKey;
import tirante.engine.text.Message;

/** The first part of a sheet, which lists what was given, and the values of it that the clauses go on to use. */
record MemberData(
        Variable ag, Variable fy, Variable fu, @Nullable GussetPlate gusset) {
    static MemberData write(SheetWriter sheet, ResolvedMember resolved, Edition edition) {
        Member member = resolved.member();
        Profile profile = resolved.profile();
        sheet.part(Part.Topic.DATA);
        sheet.fact("fact.rules", member.rules().label());
        if (member.rules() == RuleSet.COURSE) {
            sheet.note("note.course-rules");
        }
        sheet.fact("fact.section", sectionName(profile));
        sheet.fact("fact.steel", JointContext.nameOf(resolved.steel()));
        sheet.fact("fact.connection", connectionName(resolved));
        if (!member.assumed().isEmpty()) {
            sheet.assumed(
                    "assumed.customary",
                    member.assumed().stream()
                            .map(path -> Message.of("assumed.field." + path))
                            .toList());
        }
        sheet.figure(Item.Figure.SECTION);
        profile.geometry().dimensions().forEach(size -> sheet.given(size.symbol(), size.value()));
        if (profile.pair()) {
            sheet.given(GAP, profile.gap());
            assumeGap(sheet, resolved);
            if (profile.toeToToe()) {
                sheet.note("note.toe-to-toe");
            }
        }
        Variable fy = sheet.given(FY, resolved.steel().fy());
        Variable fu = sheet.given(FU, resolved.steel().fu());
        GussetPlate gusset = gusset(sheet, resolved);
        Variable ag = sheet.report(ValueKey.GROSS_AREA, grossArea(sheet, profile));
        OwnProperties.write(sheet, profile.shape(), member.section().overrides());
        doubtfulSteels(sheet, resolved, edition);
        DoubtfulData.warn(sheet, resolved);

        return new MemberData(ag, fy, fu, gusset);
    }

    private static Message sectionName(Profile profile) {
        if (profile.designation() != null && profile.shape() instanceof Shape.Flanged) {
            // The designation's first letter is already the name of the shape.
            return Message.of(profile.pair() ? "fact.two" : "fact.text", profile.designation());
        }
        Object name = profile.designation() == null ? Message.of("fact.by-dimensions") : profile.designation();
        return Message.of(
                profile.pair() ? "fact.pair" : "fact.single", profile.kind().label(), name);
    }

    private static Message connectionName(ResolvedMember resolved) {
        Connection.Type type = resolved.member().connection().type();
        return resolved.profile().kind().connectedElements(type).isEmpty()
                ? type.label()
                : Message.of("fact.connected", type.label(), resolved.through().label());
    }

    private static void assumeGap(SheetWriter sheet, ResolvedMember resolved) {
        Gusset gusset = resolved.member().connection().gusset();
        double gap = resolved.profile().gap();
        if (resolved.member().section().gap() == null && gap == (gusset == null ? 0 : gusset.t())) {
            sheet.assumed(gusset == null ? "assumed.no-gap" : "assumed.gap-of-gusset");
        }
    }

    private static @Nullable GussetPlate gusset(SheetWriter sheet, ResolvedMember resolved) {
        Gusset gusset = resolved.member().connection().gusset();
        Material steel = resolved.plateSteel();
        if (gusset == null) {
            return null;
        }
        sheet.fact("fact.gusset-steel", JointContext.nameOf(steel));
        if (gusset.steel() == null) {
            sheet.assumed(resolved.steel().tubeSteel() ? "assumed.plate-steel" : "assumed.member-steel");
        }
        return new GussetPlate(
                sheet.given(TC, gusset.t()),
                gusset.width() == null ? null : sheet.given(BC, gusset.width()),
                gusset.end(),
                sheet.given(FY_GUSSET, steel.fy()),
                sheet.given(FU_GUSSET, steel.fu()),
                gusset.freeLength(),
                gusset.sways());
    }

    /** Works out the gross area from the dimensions, unless the catalogue or the user gave another. */
    private static Variable grossArea(SheetWriter sheet, Profile profile) {
        Symbol symbol = profile.pair() ? AG1 : AG;
        Term outline = profile.geometry().area();
        boolean computed = Tolerance.same(outline.value(), profile.properties().area());
        Variable component = computed
                ? sheet.step(symbol, outline)
                : sheet.given(symbol, profile.properties().area());
        if (computed && profile.kind() == Shape.Kind.RECT_TUBE) {
            sheet.choice("choice.tube-corners");
        }
        return profile.pair() ? sheet.step(AG, repeated(2, component)) : component;
    }

    /** A steel may have no guaranteed strength, or be one that the standard does not cover. */
    private static void doubtfulSteels(SheetWriter sheet, ResolvedMember resolved, Edition edition) {
        double leastRatio = edition.steels().leastRatio();
        for (Material steel : new Material[] {resolved.steel(), resolved.plateSteel(), resolved.pinSteel()}) {
            if (steel != null && !steel.guaranteed()) {
                sheet.state(
                        CheckId.STEEL, Status.WARNING, "", "reason.steel-not-guaranteed", JointContext.nameOf(steel));
                return;
            }
            if (steel != null
                    && !(steel.fy() <= SteelLimits.GREATEST_FY
                            && Tolerance.atLeast(steel.fu() / steel.fy(), leastRatio))) {
                sheet.state(
                        CheckId.STEEL,
                        Status.WARNING,
                        "",
                        "reason.steel-limits",
                        FY.of(steel.fy()),
                        STEEL_RATIO.of(steel.fu() / steel.fy()),
                        FY.of(SteelLimits.GREATEST_FY),
                        leastRatio);
                sheet.unconfirmed("unconfirmed.steel-limits");
                return;
            }
        }
    }
}
