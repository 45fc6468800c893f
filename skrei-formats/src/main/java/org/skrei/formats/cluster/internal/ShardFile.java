package org.skrei.formats.cluster.internal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.skrei.InputException;
import org.skrei.formats.internal.FileErrors;

/**
 * The runs of one shard, to the last bit. It is read and written as a stream, so memory does not grow with the runs.
 * In the encoding of {@link java.io.DataOutput} it holds: a mark with the format, K, N, the {@link Provenance}, the
 * number of values in a run, the runs, and a CRC-32C of all that.
 */
public record ShardFile(Path path, Shard shard, Provenance provenance) {
    /** Writes runs, in order, to the consumer that it is given. */
    @FunctionalInterface
    public interface Runs {
        void sendTo(Consumer<double[]> consumer);
    }

    public static final String NAME = "runs.shard";

    private static final byte[] MARK = "Skrei shard 1\n".getBytes(StandardCharsets.US_ASCII);

    /** Writes the file whole or not at all: under a hidden name, which is changed once all is on the disk. */
    public static ShardFile write(Path folder, Shard shard, Provenance provenance, int width, Runs runs) {
        Path file = folder.resolve(NAME);
        Path partial = folder.resolve("." + UUID.randomUUID() + ".partial");
        try {
            refuseToReplaceAnother(file, shard);
            Files.createDirectories(folder);
            partial.toFile().deleteOnExit();
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                CheckedOutputStream checked = new CheckedOutputStream(
                        new BufferedOutputStream(Channels.newOutputStream(channel)), new CRC32C());
                DataOutputStream out = new DataOutputStream(checked);
                out.write(MARK);
                out.writeInt(shard.number());
                out.writeInt(shard.count());
                provenance.write(out);
                out.writeInt(width);
                runs.sendTo(run -> write(run, out));
                out.writeInt((int) checked.getChecksum().getValue());
                out.flush();
                channel.force(true);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            return new ShardFile(file, shard, provenance);
        } catch (IOException e) {
            throw new InputException("The shard cannot be written to " + folder + ": " + FileErrors.reason(e)
                    + ". Choose another folder with `out`.");
        } finally {
            partial.toFile().delete();
        }
    }

    private static void write(double[] run, DataOutputStream out) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * run.length);
        bytes.asDoubleBuffer().put(run);
        try {
            out.write(bytes.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void refuseToReplaceAnother(Path file, Shard shard) throws IOException {
        if (!Files.exists(file)) {
            return;
        }
        try (DataInputStream in = stream(file)) {
            if (!Arrays.equals(in.readNBytes(MARK.length), MARK)
                    || in.readInt() != shard.number()
                    || in.readInt() != shard.count()) {
                throw new InputException(file + " exists and is not shard " + shard
                        + ". Give each shard a folder of its own with `out`, or delete the file.");
            }
        }
    }

    /** Checks the whole file, and reads its head. */
    static ShardFile open(Path file) {
        try {
            verify(file);
            try (DataInputStream in = stream(file)) {
                return head(file, in);
            }
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static void verify(Path file) throws IOException {
        long size = Files.size(file);
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            if (size < MARK.length + Integer.BYTES || !Arrays.equals(in.readNBytes(MARK.length), MARK)) {
                throw damaged(file);
            }
            in.skipNBytes(size - MARK.length - Integer.BYTES);
            int computed = (int) in.getChecksum().getValue();
            if (new DataInputStream(in).readInt() != computed) {
                throw damaged(file);
            }
        }
    }

    private static ShardFile head(Path file, DataInputStream in) throws IOException {
        in.skipNBytes(MARK.length);
        return new ShardFile(file, new Shard(in.readInt(), in.readInt()), Provenance.read(in));
    }

    /** Hands over its share of so many runs in all, each of so many values. */
    void read(int total, int width, Consumer<double[]> consumer) {
        try (DataInputStream in = stream(path)) {
            if (!head(path, in).equals(this) || in.readInt() != width) {
                throw damaged(path);
            }
            byte[] bytes = new byte[Double.BYTES * width];
            for (int left = shard.of(total).size(); left > 0; left--) {
                in.readFully(bytes);
                double[] run = new double[width];
                ByteBuffer.wrap(bytes).asDoubleBuffer().get(run);
                consumer.accept(run);
            }
            if (in.readNBytes(Integer.BYTES + 1).length != Integer.BYTES) {
                throw damaged(path);
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    private static DataInputStream stream(Path file) throws IOException {
        InputStream bytes = Files.newInputStream(file);
        return new DataInputStream(new BufferedInputStream(bytes));
    }

    private static InputException damaged(Path file) {
        return new InputException(
                file + " is damaged, or is not a shard of this version of Skrei. Delete it and run that shard again.");
    }

    private static InputException unreadable(Path file, IOException failure) {
        return failure instanceof EOFException
                ? damaged(file)
                : new InputException(file + " cannot be read: " + FileErrors.reason(failure) + ".");
    }
}
