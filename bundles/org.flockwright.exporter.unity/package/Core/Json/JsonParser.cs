using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using System.Text;

namespace Flockwright.Core
{
    /// <summary>Parses JSON the same way in every culture.</summary>
    internal sealed class JsonParser
    {
        private const int DeepestNesting = 64;
        private const string Escapes = "\"\\/bfnrt";
        private const string Escaped = "\"\\/\b\f\n\r\t";

        private readonly string text;
        private int at;

        private JsonParser(string text)
        {
            this.text = text;
            at = text.Length > 0 && text[0] == '\uFEFF' ? 1 : 0;
        }

        /// <summary>The name starts the path in every complaint about a value.</summary>
        public static JsonValue Parse(string text, string name)
        {
            var parser = new JsonParser(text);
            object value = parser.Value(0);
            parser.SkipSpace();
            if (parser.at < text.Length)
            {
                throw parser.Fault("there is more text after the " + name);
            }
            return new JsonValue(name, value);
        }

        private object Value(int depth)
        {
            if (depth > DeepestNesting)
            {
                throw Fault("values are nested too deep");
            }
            if (Accept("{"))
            {
                return Members(depth);
            }
            if (Accept("["))
            {
                return Items(depth);
            }
            if (Accept("\""))
            {
                return Text();
            }
            if (Accept("true"))
            {
                return true;
            }
            if (Accept("false"))
            {
                return false;
            }
            return Accept("null") ? null : (object)Number();
        }

        private Dictionary<string, object> Members(int depth)
        {
            var members = new Dictionary<string, object>();
            if (Accept("}"))
            {
                return members;
            }
            do
            {
                Expect("\"");
                string name = Text();
                if (members.ContainsKey(name))
                {
                    throw Fault($"\"{name}\" is given twice");
                }
                Expect(":");
                members[name] = Value(depth + 1);
            } while (Accept(","));
            Expect("}");
            return members;
        }

        private List<object> Items(int depth)
        {
            var items = new List<object>();
            if (Accept("]"))
            {
                return items;
            }
            do
            {
                items.Add(Value(depth + 1));
            } while (Accept(","));
            Expect("]");
            return items;
        }

        private double Number()
        {
            int start = at;
            while (at < text.Length && (text[at] >= '0' && text[at] <= '9' || "+-.eE".IndexOf(text[at]) >= 0))
            {
                at++;
            }
            string digits = text.Substring(start, at - start);
            if (double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number))
            {
                return number;
            }
            at = start;
            throw Fault(digits.Length == 0 ? "a value is missing" : digits + " is not a number");
        }

        private string Text()
        {
            var letters = new StringBuilder();
            for (char letter = Next(); letter != '"'; letter = Next())
            {
                letters.Append(letter == '\\' ? Escape() : letter);
            }
            return letters.ToString();
        }

        private char Escape()
        {
            char code = Next();
            if (Escapes.IndexOf(code) >= 0)
            {
                return Escaped[Escapes.IndexOf(code)];
            }
            string digits = code == 'u' ? string.Concat(Next(), Next(), Next(), Next()) : "";
            if (int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int unit))
            {
                return (char)unit;
            }
            throw Fault("a string has a bad escape");
        }

        private char Next() => at < text.Length ? text[at++] : throw Fault("a string is not closed");

        private bool Accept(string token)
        {
            SkipSpace();
            bool found = string.CompareOrdinal(text, at, token, 0, token.Length) == 0;
            at += found ? token.Length : 0;
            return found;
        }

        private void Expect(string token)
        {
            if (!Accept(token))
            {
                throw Fault("expected " + token + (at == text.Length ? ", but the text ends" : ""));
            }
        }

        private void SkipSpace()
        {
            while (at < text.Length && (text[at] == ' ' || text[at] == '\n' || text[at] == '\r' || text[at] == '\t'))
            {
                at++;
            }
        }

        private SceneException Fault(string cause)
        {
            string before = text.Substring(0, at);
            int line = 1 + before.Count(letter => letter == '\n');
            return new SceneException($"line {line}, column {at - before.LastIndexOf('\n')}: {cause}");
        }
    }
}
