package tirante.app.project.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tirante.app.account.team.Role;
import tirante.app.project.Progress;
import tirante.app.project.ProjectTest;
import tirante.app.project.member.Change;
import tirante.app.project.member.ListedMember;
import tirante.app.project.member.Selection;
import tirante.app.project.member.StoredMember;
import tirante.app.storage.Sql;
import tirante.app.web.RefusedException;
import tirante.engine.sheet.Verdict;
import tirante.engine.text.Language;

class BatchesTest extends ProjectTest {
    @Autowired
    private Batches batches;

    private static Change toForce(StoredMember member, double force) {
        return Change.update(member.id(), member.version(), plate(member.mark(), 1, force));
    }

    private Batch apply(Change... changes) {
        return batches.apply(project, owner.person(), Batch.Kind.IMPORT, List.of(changes), Progress.NONE);
    }

    private void undo(Batch batch) {
        batches.undo(project, owner.person(), batch, Progress.NONE);
    }

    @Test
    void aBatchIsUndoneInOneStep() {
        StoredMember edited = add("D1", 100);
        StoredMember deleted = add("D2", 100);
        StoredMember same = add("D3", 100);
        Batch batch = apply(
                toForce(edited, 300),
                Change.delete(deleted.id(), 1),
                toForce(same, 100),
                Change.create(plate("D4", 2, 50)));

        assertThat(List.of(
                        batch.effect().created(),
                        batch.effect().updated(),
                        batch.effect().deleted(),
                        batch.effect().verdictChanges()))
                .containsOnly(1);
        assertThat(batch.effect().massAfter()).isCloseTo(3 * 3.925, within(1e-9));
        assertThat(batch.effect().massChange(Language.ENGLISH).in(Language.ENGLISH))
                .endsWith("adds 3.9 kg (50.0 %)");
        assertThat(marks()).containsExactly("D1", "D3", "D4");
        assertThat(current(same).version()).isEqualTo(1);

        undo(batch);
        undo(batch);
        assertThat(marks()).containsExactly("D1", "D2", "D3");
        assertThat(current(edited).document()).isEqualTo(edited.document());
        assertThat(current(edited).version()).isEqualTo(3);
        assertThat(projects.require(owner.person(), project.id().toString(), Role.VIEWER)
                        .memberCount())
                .isEqualTo(3);
    }

    @Test
    void aTakenMarkSavesNothing() {
        add("D2", 100);
        assertThatThrownBy(() -> apply(Change.create(plate("D1", 1, 1)), Change.create(plate("d2", 1, 1))))
                .hasMessageContaining("409");
        assertThatThrownBy(() -> apply(Change.create(plate("D1", 1, 1)), Change.create(plate("D1", 1, 2))))
                .hasMessageContaining("409");
        assertThat(marks()).containsExactly("D2");
    }

    @Test
    void aProposalChangesNothingUntilItIsAcceptedAndThenOnlyOnce() {
        StoredMember member = add("D1", 100);
        Batch proposal = batches.propose(
                project,
                owner.person(),
                Batch.Kind.STEEL,
                List.of(toForce(member, 300), Change.create(plate("D2", 1, 1))),
                Progress.NONE);
        assertThat(marks()).containsExactly("D1");

        batches.accept(project, owner.person(), proposal, Progress.NONE);
        batches.accept(project, owner.person(), proposal, Progress.NONE);
        assertThat(marks()).containsExactly("D1", "D2");
        assertThat(current(member).summary().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void anEditSinceThePreviewStopsTheWholeBatch() {
        StoredMember first = add("D1", 100);
        StoredMember second = add("D2", 100);
        Batch proposal = batches.propose(
                project,
                owner.person(),
                Batch.Kind.STEEL,
                List.of(toForce(first, 1), toForce(second, 1)),
                Progress.NONE);
        edit(second, 150);

        assertThatThrownBy(() -> batches.accept(project, owner.person(), proposal, Progress.NONE))
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refusal -> assertThat(refusal.explanation().arguments()).containsExactly("D2"));
        assertThat(current(first).version()).isEqualTo(1);
    }

    @Test
    void undoNeverOverwritesALaterEditButWorksOnceThatIsUndone() {
        StoredMember member = add("D1", 100);
        Batch first = apply(toForce(member, 110));
        Batch second = apply(toForce(current(member), 120));

        assertThatThrownBy(() -> undo(first)).hasMessageContaining("undo-edited");
        undo(second);
        undo(first);
        assertThat(current(member).summary().force()).isEqualTo(100);
    }

    @Test
    void documentsStayAtTheListedVersionsAcrossChunks() {
        addMany(Sql.CHUNK + 1);
        List<ListedMember> listed = members.select(project, Selection.EVERYTHING);
        edit(members.require(project, listed.get(0).id().toString()), 7);

        assertThat(members.documents(listed))
                .hasSize(Sql.CHUNK + 1)
                .first()
                .extracting(StoredMember::document)
                .isEqualTo(plate(101));
    }

    @Test
    void fiftyPeopleSavingAtOnceLoseNothing() throws Exception {
        StoredMember shared = add("S", 100);
        List<Callable<Boolean>> savers = IntStream.range(0, 50)
                .<Callable<Boolean>>mapToObj(i -> () -> {
                    edit(add("U" + i, 10), 20);
                    try {
                        return edit(shared, 101 + i) != null;
                    } catch (RefusedException conflict) {
                        return false;
                    }
                })
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(savers.size());
        List<Boolean> won = new ArrayList<>();
        for (Future<Boolean> saver : pool.invokeAll(savers)) {
            won.add(saver.get());
        }
        pool.shutdown();

        assertThat(won).containsOnlyOnce(true);
        assertThat(members.select(project, Selection.EVERYTHING)).hasSize(51).allMatch(member -> member.version() == 2);
    }
}
