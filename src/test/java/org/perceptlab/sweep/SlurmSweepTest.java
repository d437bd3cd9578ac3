package org.perceptlab.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perceptlab.lab.InputException;
import org.perceptlab.lab.Run;

/** Against scripts that stand in for sbatch and squeue. {@code SweepIT} meets the real ones. */
@DisabledOnOs(OS.WINDOWS)
class SlurmSweepTest {
    private static final List<String> WORKER = List.of("worker");

    @TempDir
    Path temp;

    private SweepFolder folder;
    private SlurmSweep sweep;

    @BeforeEach
    void standIn() throws IOException {
        command("sbatch", "printf '%s\\n' \"$@\" > \"$0.args\"; echo 'sbatch: a banner' >&2; echo '42;cluster'");
        command("squeue", "true");
        folder = SweepFolder.prepare(temp.resolve("out"), Plans.exact("x=1:20:20"), Plans.CATALOGUE);
        sweep = new SlurmSweep(folder, Slurm.find(temp.toString(), List.of("-p main", "--comment=a b")));
    }

    private void command(String name, String body) throws IOException {
        Path file = Files.writeString(temp.resolve(name), "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    @Test
    void onlyWhatIsMissingAndNotQueuedIsSubmittedAgain() throws IOException {
        assertThat(sweep.advance(5, WORKER)).isEqualTo(new SlurmSweep.Status(0, 5, "0-4", "42"));
        assertThat(Files.readAllLines(temp.resolve("sbatch.args")))
                .containsSequence("-p", "main", "--comment=a b")
                .contains("--array=0-4");

        folder.runShare(1, 5, Run.onThreads(1));
        command("squeue", "echo 2");
        // The queued task keeps its fifth of the runs, although the command now asks for eight tasks.
        assertThat(sweep.advance(8, WORKER)).isEqualTo(new SlurmSweep.Status(4, 4, "0,3-4", "42"));

        command("squeue", "printf '0\\n2\\n3\\n4\\n'");
        assertThat(sweep.advance(5, WORKER)).isEqualTo(new SlurmSweep.Status(4, 4, "", ""));

        folder.runShare(0, 1, Run.onThreads(1));
        assertThat(sweep.advance(5, WORKER).done()).isEqualTo(20);
        assertThat(Files.readAllLines(folder.results())).hasSize(21);
    }

    @Test
    void thereAreNoMoreTasksThanRuns() {
        assertThat(sweep.advance(500, WORKER).submitted()).isEqualTo("0-19");
    }

    @Test
    void aSilentControllerIsNotTakenForAnEmptyQueue() throws IOException {
        command("squeue", "echo 'Unable to contact slurm controller' >&2; exit 1");
        assertThatThrownBy(() -> sweep.advance(2, WORKER))
                .isInstanceOf(SweepException.class)
                .hasMessageContaining("Unable to contact");
        assertThat(temp.resolve("sbatch.args")).doesNotExist();
    }

    @Test
    void waitingEndsWhenTheJobIsGone() {
        assertThatThrownBy(() -> sweep.follow(Run.onThreads(1))).hasMessageContaining("ended with 0 of 20 runs done");
    }

    @Test
    void whatIsMissingOrRefusedIsNamed() throws IOException {
        command("sbatch", "echo 'Invalid job array specification' >&2; exit 1");
        assertThatThrownBy(() -> sweep.advance(2, WORKER)).hasMessageContaining("MaxArraySize");
        Files.delete(temp.resolve("squeue"));
        assertThatThrownBy(() -> Slurm.find(temp.toString(), List.of())).hasMessageContaining("needs Slurm's squeue");
        assertThatThrownBy(() -> Slurm.find("", List.of())).hasMessageContaining("needs Slurm's sbatch");
    }

    @ParameterizedTest
    @ValueSource(strings = {"job.sh", "--", "--array=0-3", "-J name", "--wait", "--wrap=true"})
    void optionsThatWouldDerailTheJobAreRefused(String option) {
        assertThatThrownBy(() -> Slurm.find(temp.toString(), List.of(option)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(option);
    }

    @Test
    void oddPathsStayDataInTheScript() throws IOException, InterruptedException {
        String odd = "/it's a \"b\" $(echo c) `echo d` \\ %s *\nexit 3";
        command("job", SlurmSweep.script(List.of("printf", "[%s]", odd), Path.of(odd), 7));
        ProcessBuilder builder = new ProcessBuilder(temp.resolve("job").toString());
        builder.environment().put("SLURM_ARRAY_TASK_ID", "3");
        builder.environment().put("SLURM_CPUS_ON_NODE", "4");
        Process job = builder.start();
        assertThat(new String(job.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo("[" + odd + "][--out][" + odd + "][--task][3/7][--threads][4]");
        assertThat(job.waitFor()).isZero();
    }
}
