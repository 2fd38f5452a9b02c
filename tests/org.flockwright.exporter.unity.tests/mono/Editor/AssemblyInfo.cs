using System.Runtime.CompilerServices;

[assembly: InternalsVisibleTo("Flockwright.Tests")]
