package dev.softgl.worker.journal;

import dev.softgl.memory.Digest;
import dev.softgl.memory.Memory;
import java.util.List;

/** Names what each step leaves in the layers that it writes, by its commands, its state and the names of what it reads. */
final class Naming {
    /** A longer upload is taken to bring something new, since few are repeated and hashing it would show. */
    private static final int MOST_HASHED_BYTES = 256 << 10;

    private final Memory memory;
    private final Digest ofWrite = new Digest();
    private long unhashedUploads;

    Naming(Memory memory) {
        this.memory = memory;
    }

    /** Takes the entries of a stream in order. */
    void name(JournalEntry entry) {
        for (Step step : entry.steps) {
            if (step.writesZeros && isBlank(step.writes.get(0))) {
                // Libraries fill large targets from empty arrays, which must not cost every renderer their memory.
                step.dead = true;
            } else if (!step.writes.isEmpty() && step.kind != Step.Kind.INVALIDATE) {
                int length = step.end - step.start;
                if (step.kind == Step.Kind.UPLOAD && length > MOST_HASHED_BYTES) {
                    step.causes.add(--unhashedUploads);
                } else {
                    step.causes.add(memory, entry.address + step.start, length);
                }
                addRead(step.aligned, step.causes);
                addRead(step.inputs, step.causes);
                nameWrites(step);
            }
        }
    }

    private static boolean isBlank(Access access) {
        boolean blank = true;
        for (int i = 0; i < access.layers; i++) {
            blank &= access.layer(i).name().equals(access.asset.blank);
        }
        return blank;
    }

    private static void addRead(List<Access> reads, Digest causes) {
        causes.add(reads.size());
        for (Access read : reads) {
            for (int i = 0; i < read.layers; i++) {
                causes.add(read.layer(i).name());
            }
        }
    }

    private void nameWrites(Step step) {
        int count = 0;
        for (Access write : step.writes) {
            boolean isWhole = write.replaced.containsAll(write.asset.whole);
            for (int i = 0; i < write.layers; i++) {
                Layer layer = write.layer(i);
                ofWrite.restart().add(step.causes).add(count++);
                if (step.kind == Step.Kind.UPLOAD && !isWhole) {
                    layer.patch(step.part.name(), ofWrite.name());
                } else {
                    layer.rename(ofWrite.add(isWhole ? write.asset.blank : layer.name())
                            .name());
                }
            }
            if (step.kind != Step.Kind.UPLOAD && write.layers == 1) {
                write.result = write.layer(0).name();
            }
        }
    }
}
