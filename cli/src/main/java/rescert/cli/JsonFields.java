package rescert.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/**
 * Some fields of a JSON object. A command adds its own to a result by passing one more of these.
 */
interface JsonFields {
  /** Writes the fields into the object that is open in the generator. */
  void write(JsonGenerator json) throws IOException;
}
