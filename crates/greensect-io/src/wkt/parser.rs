//! The grammar of one geometry.

use greensect_core::{Point, Ring};

use super::scanner::Scanner;
use super::tag::{Extras, Kind, Tag, is_word};
use crate::drawing::{DEEPEST, Gatherer, meet};
use crate::error::Parsed;
use crate::{Drawing, ReadError};

/// Reads the geometry that starts at `start` in `text`, which begins on line `first_line`.
pub(super) fn parse(text: &[u8], start: usize, first_line: u64) -> Parsed<Drawing> {
    let mut parser = Parser {
        scanner: Scanner::new(text, start, first_line),
        gathered: Gatherer::default(),
        ordinates: None,
        has_z: true,
    };
    parser.whole_text()?;
    parser.gathered.finish()
}

struct Parser<'a> {
    scanner: Scanner<'a>,
    gathered: Gatherer,
    /// The count of numbers in a point, once a tag or the first point has fixed it.
    ordinates: Option<usize>,
    /// Whether a third number would be a height, and not a measure.
    has_z: bool,
}

/// A ring as far as it is drawn, and where its pen is.
type Pen = Option<(Ring, Point)>;

impl Parser<'_> {
    fn whole_text(&mut self) -> Parsed {
        let quote = [b'"', b'\''].into_iter().find(|&quote| self.scanner.take(quote));
        if self.take_word("SRID") {
            self.srid()?;
        }
        self.geometry(0)?;
        if let Some(quote) = quote {
            self.scanner.take(quote);
        }
        // A spreadsheet pads its rows with separators.
        while self.scanner.take(b';') || self.scanner.take(b',') {}
        match self.scanner.peek() {
            None => Ok(()),
            Some(b'(' | b')') => Err(self.scanner.unexpected("nothing after the geometry", "check that no bracket closes too early")),
            Some(_) => Err(self.scanner.unexpected("nothing after the geometry", "put each geometry on its own line, with one label before it and no column after it")),
        }
    }

    fn srid(&mut self) -> Parsed {
        if self.scanner.take(b'=') {
            if self.scanner.token().is_some_and(|code| code == "4326") {
                self.gathered.in_degrees("SRID 4326");
            }
            while b"-0123456789".iter().any(|&digit| self.scanner.take(digit)) {}
            if self.scanner.take(b';') {
                return Ok(());
            }
        }
        Err(self.scanner.unexpected("an SRID", "write it as SRID=25832;POLYGON(…)"))
    }

    fn take_word(&mut self, name: &str) -> bool {
        self.scanner.take_word(|word| is_word(word, name).then_some(())).is_some()
    }

    fn geometry(&mut self, depth: usize) -> Parsed {
        if depth > DEEPEST {
            let cause = format!("collections are nested more than {DEEPEST} deep");
            return Err(self.scanner.error(cause, "list the polygons in one MULTIPOLYGON"));
        }
        (self.ordinates, self.has_z) = (None, true);
        let Some(tag) = self.tag(|_| true)? else {
            let help = match self.scanner.token().as_deref().and_then(Tag::nearest) {
                Some(name) => format!("did you mean {name}?"),
                None => "write WKT, such as POLYGON((0 0, 4 0, 4 3, 0 0)). A label needs a tab or \
                         a semicolon after it, and a comment a # before it"
                    .to_owned(),
            };
            return Err(self.scanner.unexpected("a geometry", &help));
        };
        match tag.kind {
            Kind::Surface => self.surface(),
            Kind::Surfaces => self.list(|parser| {
                parser.tag(|kind| kind == Kind::Surface)?;
                parser.surface()
            }),
            Kind::Collection => self.list(|parser| parser.geometry(depth + 1)),
            _ if self.take_word("EMPTY") => Ok(()),
            kind => {
                self.gathered.pass_over(tag.name);
                self.without_area(kind)
            }
        }
    }

    fn without_area(&mut self, kind: Kind) -> Parsed {
        match kind {
            Kind::Points => self.list(|parser| match parser.scanner.peek() {
                Some(b'(' | b'E' | b'e') => parser.list(|parser| parser.point().map(drop)),
                _ => parser.point().map(drop),
            }),
            Kind::Curves => self.list(|parser| parser.ring().map(drop)),
            kind => self.curve(kind, &mut None),
        }
    }

    /// Takes a type that is `allowed`, with its Z or M.
    fn tag(&mut self, allowed: impl Fn(Kind) -> bool) -> Parsed<Option<Tag>> {
        let tag = self.scanner.take_word(|word| Tag::named(word).filter(|tag| allowed(tag.kind)));
        let extras =
            tag.and_then(|tag| tag.extras.or_else(|| self.scanner.take_word(Extras::named)));
        if let Some(extras) = extras {
            self.has_z = extras.z;
            self.fix_ordinates(extras.ordinates())?;
        }
        Ok(tag)
    }

    /// `EMPTY`, or members in brackets with commas between.
    #[inline]
    fn list(&mut self, mut member: impl FnMut(&mut Self) -> Parsed) -> Parsed {
        if !self.scanner.take(b'(') {
            let help = "check the brackets: POLYGON((0 0, 4 0, 4 3, 0 0)) has two, and a MULTIPOLYGON three";
            return if self.take_word("EMPTY") {
                Ok(())
            } else {
                Err(self.scanner.unexpected("'('", help))
            };
        }
        member(self)?;
        while self.scanner.take(b',') {
            member(self)?;
        }
        if self.scanner.take(b')') {
            return Ok(());
        }
        Err(self.scanner.unexpected("',' or ')'", "check the commas and brackets there"))
    }

    fn surface(&mut self) -> Parsed {
        let mut rings = Vec::new();
        self.list(|parser| parser.ring().map(|ring| rings.push(ring)))?;
        self.gathered.add(rings);
        Ok(())
    }

    fn ring(&mut self) -> Parsed<Ring> {
        let is_curve =
            |kind| matches!(kind, Kind::LineString | Kind::CircularString | Kind::CompoundCurve);
        let (kind, mut pen) = (self.tag(is_curve)?.map_or(Kind::LineString, |tag| tag.kind), None);
        self.curve(kind, &mut pen)?;
        Ok(pen.map_or_else(|| Ring::polygon([Point::ORIGIN; 0]), |(ring, _)| ring))
    }

    fn curve(&mut self, kind: Kind, pen: &mut Pen) -> Parsed {
        if kind == Kind::CompoundCurve {
            return self.list(|parser| {
                let tag =
                    parser.tag(|kind| matches!(kind, Kind::LineString | Kind::CircularString))?;
                parser.curve(tag.map_or(Kind::LineString, |tag| tag.kind), pen)
            });
        }
        let (mut started, mut through) = (false, None);
        self.list(|parser| {
            let point = parser.point()?;
            match pen {
                Some((ring, at)) if started => {
                    if kind == Kind::LineString {
                        ring.line_to(point);
                    } else if let Some(through) = through.take() {
                        ring.arc_through(through, point);
                    } else {
                        through = Some(point);
                    }
                    *at = point;
                }
                Some((_, at)) => parser.join(*at, point)?,
                None => *pen = Some((parser.start_ring(point), point)),
            }
            started = true;
            if let (Kind::LineString, Some(2), Some((ring, at))) =
                (kind, parser.ordinates, &mut *pen)
            {
                *at = parser.scanner.take_lines(ring).unwrap_or(*at);
            }
            Ok(())
        })?;
        let help = "give the start, and then a point on each arc and its end: 3, 5, 7 … points";
        through.map_or(Ok(()), |_| {
            Err(self.scanner.error("a CIRCULARSTRING has an even number of points", help))
        })
    }

    fn start_ring(&self, point: Point) -> Ring {
        const BYTES_IN_A_POINT: usize = 16;
        Ring::start_with_capacity(point, 4 + self.scanner.distance_to_bracket() / BYTES_IN_A_POINT)
    }

    fn join(&self, end: Point, start: Point) -> Parsed {
        if meet(end, start) {
            return Ok(());
        }
        let [end, start] = [end, start].map(|Point { x, y }| format!("({x}, {y})"));
        let cause = format!("a COMPOUNDCURVE has a gap from {end} to {start}");
        Err(self.scanner.error(cause, "start each member where the one before it ends"))
    }

    #[inline(always)]
    fn point(&mut self) -> Parsed<Point> {
        let point = Point::new(self.number()?, self.number()?);
        if self.ordinates != Some(2) || !matches!(self.scanner.peek(), Some(b',' | b')')) {
            self.other_ordinates()?;
        }
        Ok(point)
    }

    #[cold]
    fn other_ordinates(&mut self) -> Parsed {
        let mut count = 2;
        // SQL Server writes NULL for a z that is missing.
        while let Some(value) =
            self.scanner.number().or_else(|| self.take_word("NULL").then_some(f64::NAN))
        {
            if count == 2 && self.has_z {
                self.gathered.height(value);
            }
            count += 1;
        }
        // Anything but the end of the point is reported by the list.
        match self.scanner.peek() {
            Some(b',' | b')') => self.fix_ordinates(count),
            _ => Ok(()),
        }
    }

    fn fix_ordinates(&mut self, count: usize) -> Parsed {
        let cause = match *self.ordinates.get_or_insert(count) {
            _ if count > 4 => format!("a point has {count} numbers"),
            fixed if fixed == count => return Ok(()),
            fixed => format!("a point has {count} numbers where {fixed} are expected"),
        };
        Err(self.scanner.error(cause, "look for a missing comma, or a Z or M that does not belong"))
    }

    #[inline(always)]
    fn number(&mut self) -> Parsed<f64> {
        self.scanner.number().ok_or_else(|| self.not_a_number())
    }

    #[cold]
    fn not_a_number(&mut self) -> ReadError {
        let help = if self.scanner.at_decimal_comma() {
            "write decimal points, a space between x and y, and a comma between points"
        } else {
            "write each point as two numbers with a space between, and check the brackets"
        };
        self.scanner.unexpected("a number", help)
    }
}
