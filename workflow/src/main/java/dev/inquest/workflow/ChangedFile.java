package dev.inquest.workflow;

import dev.inquest.core.input.Input;
import java.nio.file.Path;

/**
 * One file of a repair.
 *
 * @param input the file as it was read
 * @param target where the result is written
 * @param content the result before it is packed, which the caller must not change
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy, and never changed or compared.
public record ChangedFile(Input input, Path target, byte[] content) {}
