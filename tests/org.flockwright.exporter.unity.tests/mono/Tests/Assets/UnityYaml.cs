using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;

namespace Flockwright.Tests
{
    /// <summary>
    /// Reads the YAML of Unity's files into dictionaries, lists and strings. It refuses any line that it cannot place.
    /// </summary>
    internal sealed class UnityYaml
    {
        private const string Header = "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n";

        private readonly string[] lines;
        private int at;

        private UnityYaml(string text)
        {
            lines = text.TrimEnd('\n').Split('\n');
        }

        /// <summary>The objects of a file by their file ids. Each has its class's name under "class".</summary>
        public static Dictionary<long, Dictionary<string, object>> Objects(string text)
        {
            Expect.That(text.StartsWith(Header, StringComparison.Ordinal), "Unity's header");
            string[] parts =
                Regex.Split(text.Substring(Header.Length), @"^--- !u!\d+ &(\d+)\n", RegexOptions.Multiline);
            var objects = new Dictionary<long, Dictionary<string, object>>();
            for (int part = 1; part < parts.Length; part += 2)
            {
                KeyValuePair<string, object> only = Parse(parts[part + 1]).Single();
                var fields = (Dictionary<string, object>)only.Value;
                fields.Add("class", only.Key);
                objects.Add(long.Parse(parts[part]), fields);
            }
            return objects;
        }

        public static Dictionary<string, object> Parse(string text)
        {
            var reader = new UnityYaml(text);
            Dictionary<string, object> map = reader.Map(0);
            Expect.Equal(reader.lines.Length, reader.at, "the number of lines read");
            return map;
        }

        private static object Inline(string text)
        {
            if (text.StartsWith("\"", StringComparison.Ordinal))
            {
                Expect.That(Regex.IsMatch(text, @"^""([ !#-\[\]-~]|\\[""\\uU])*""$"), text + " is one quoted string");
                return Regex.Replace(text.Substring(1, text.Length - 2), @"\\(u.{4}|U.{8}|.)",
                    match => Unescaped(match.Groups[1].Value));
            }
            if (text.StartsWith("{", StringComparison.Ordinal))
            {
                return Regex.Matches(text, @"(\w+): ([^,}]+)")
                    .Cast<Match>()
                    .ToDictionary(pair => pair.Groups[1].Value, pair => (object)pair.Groups[2].Value);
            }
            return text == "[]" ? new List<object>() : (object)text;
        }

        private static string Unescaped(string code)
        {
            return code.Length == 1 ? code : char.ConvertFromUtf32(Convert.ToInt32(code.Substring(1), 16));
        }

        private Match Next(int indent, string pattern) => Regex.Match(
            at < lines.Length ? lines[at] : "", "^ {" + indent + "}" + pattern);

        private Dictionary<string, object> Map(int indent)
        {
            var map = new Dictionary<string, object>();
            for (Match entry; (entry = Next(indent, @"(\w[\w ]*):(?: (.+))?$")).Success;)
            {
                at++;
                map.Add(entry.Groups[1].Value,
                    entry.Groups[2].Success          ? Inline(entry.Groups[2].Value)
                        : Next(indent, "- ").Success ? (object)Items(indent)
                                                     : Map(indent + 2));
            }
            return map;
        }

        private List<object> Items(int indent)
        {
            var items = new List<object>();
            while (Next(indent, "- ").Success)
            {
                lines[at] = new string(' ', indent + 2) + lines[at].Substring(indent + 2);
                items.Add(Next(indent + 2, @"\{").Success ? Inline(lines[at++].Trim()) : Map(indent + 2));
            }
            return items;
        }
    }
}
