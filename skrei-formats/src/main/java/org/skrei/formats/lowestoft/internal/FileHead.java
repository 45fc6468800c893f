package org.skrei.formats.lowestoft.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.skrei.InputException;
import org.skrei.formats.internal.ForeignFormats;
import org.skrei.formats.internal.FreeFormat;
import org.skrei.formats.internal.Part;
import org.skrei.formats.internal.ReadLog;
import org.skrei.internal.Words;

/** What the first lines of a file show it to be. */
public record FileHead(Path file, Kind kind, int typeCode) {
    public enum Kind {
        DATA,
        INDEX,
        OTHER
    }

    /** Looks without leaving a trace in any log: a file that is only looked at is not an input. */
    public static FileHead of(Path file) {
        if (String.valueOf(file.getFileName())
                .matches("(?i).*\\.(csv|tsv|xlsx|xlsm|xls|ods|toml|md|html|json|pdf|png|r|rdata|rds|cfg)")) {
            return new FileHead(file, Kind.OTHER, 0); // Their second line can look like a sex code and a type code.
        }
        try {
            FileHead head = strictly(file);
            return ForeignFormats.among(List.of(file)).isEmpty() ? head : new FileHead(file, Kind.OTHER, 0);
        } catch (InputException notLowestoft) {
            return new FileHead(file, Kind.OTHER, 0);
        }
    }

    /** The same, but a file of no known kind is refused with the reason. */
    public static FileHead strictly(Path file) {
        Lines lines = new Lines(file, ReadLog.forLooking());
        String second = lines.text("its type code");
        List<Double> codes = FreeFormat.fields(second).stream()
                .map(FreeFormat::number)
                .takeWhile(OptionalDouble::isPresent)
                .map(OptionalDouble::getAsDouble)
                .toList();
        if (!codes.isEmpty() && codes.get(0) > TuningFile.FLEET_CODE && codes.size() == 1) {
            return new FileHead(file, Kind.DATA, TuningFile.FLEET_CODE);
        }
        if (codes.size() == 2 && codes.get(0) <= 2) {
            return new FileHead(file, Kind.DATA, codes.get(1).intValue());
        }
        if (SamNames.isSurveyFile(file)
                && new Lines(file, ReadLog.forLooking()).skipCodes().startsFleet()) {
            return new FileHead(file, Kind.DATA, TuningFile.FLEET_CODE);
        }
        if (codes.size() == 1 && !lines.hasFurtherValues() && lines.hasMore()) {
            return new FileHead(file, Kind.INDEX, 0);
        }
        throw new InputException(file + " line 2: " + Words.quote(second)
                + " stands where a Lowestoft file has its sex code and type code. Check that it is the right file.");
    }

    public Optional<Part> part() {
        return kind == Kind.DATA ? TypeCodes.part(typeCode) : Optional.empty();
    }
}
