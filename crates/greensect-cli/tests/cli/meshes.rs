use crate::support::{Desk, Run, assert_exact};

type Face = Vec<[f32; 3]>;

/// The sides and the ends of a prism on a counter-clockwise outline.
fn prism(outline: &[[f32; 2]], [low, high]: [f32; 2]) -> Vec<Face> {
    let at = |z: f32| outline.iter().map(move |&[x, y]| [x, y, z]);
    let edges = at(low).zip(at(low).cycle().skip(1)).zip(at(high).zip(at(high).cycle().skip(1)));
    edges
        .map(|((a, b), (d, c))| vec![a, b, c, d])
        .chain([at(low).rev().collect(), at(high).collect()])
        .collect()
}

fn cuboid([x, y, z]: [f32; 3], [b, h, length]: [f32; 3]) -> Vec<Face> {
    prism(&[[x, y], [x + b, y], [x + b, y + h], [x, y + h]], [z, z + length])
}

fn triangles(faces: &[Face]) -> Vec<[[f32; 3]; 3]> {
    faces.iter().flat_map(|face| face[1..].windows(2).map(|it| [face[0], it[0], it[1]])).collect()
}

fn binary(faces: &[Face]) -> Vec<u8> {
    let facet = |it: &[[f32; 3]; 3]| {
        [0.0; 3]
            .iter()
            .chain(it.as_flattened())
            .flat_map(|it| it.to_le_bytes())
            .chain([0; 2])
            .collect::<Vec<_>>()
    };
    let facets: Vec<_> = triangles(faces).iter().map(facet).collect();
    [
        format!("{:80}", "solid binary all the same").as_bytes(),
        &(facets.len() as u32).to_le_bytes(),
        &facets.concat(),
    ]
    .concat()
}

fn text(faces: &[Face]) -> Vec<u8> {
    let facet = |it: &[[f32; 3]; 3]| {
        format!(
            "facet normal 0 0 0\nouter loop\n{}endloop\nendfacet\n",
            it.map(|[x, y, z]| format!(" vertex {x:e} {y} {z}\n")).concat()
        )
    };
    format!("solid bar\n{}endsolid", triangles(faces).iter().map(facet).collect::<String>()).into()
}

fn obj(faces: &[Face]) -> Vec<u8> {
    let face = |face: &Face| {
        let vertices: String = face.iter().map(|[x, y, z]| format!("v {x} {y} {z}\r\n")).collect();
        format!(
            "{vertices}f{}\r\n",
            (1..=face.len()).rev().map(|it| format!(" -{it}//1")).collect::<String>()
        )
    };
    format!("# made by hand\nvn 0 0 1\n{}", faces.iter().map(face).collect::<String>()).into()
}

fn props(bytes: &[u8], flags: &[&str]) -> Run {
    Desk::new().with("mesh", bytes).csv(&[&["props", "mesh"], flags].concat())
}

#[test]
fn each_format_and_axis() {
    let bar = cuboid([1.0, 2.0, 3.0], [4.0, 6.0, 8.0]);
    for bytes in [binary(&bar), text(&bar), obj(&bar)] {
        props(&bytes, &[]).assert_area(24.0, "");
        for (axis, expected) in
            [("x", [6.0, 8.0, 5.0, 4.0]), ("y", [8.0, 4.0, 7.0, 6.5]), ("z", [4.0, 6.0, 3.0, 9.0])]
        {
            let row = props(&bytes, &["--axis", axis, "--slices", "2"]).rows().remove(1);
            assert_exact(
                &row,
                &[
                    ("width", expected[0]),
                    ("height", expected[1]),
                    ("cx", expected[2]),
                    ("position", expected[3]),
                    ("slice", 2.0),
                ],
            );
        }
        props(&bytes[..bytes.len() - 70], &["--axis", "x"]).assert_fails(1, "error: mesh");
    }
    assert_eq!(props(&obj(&bar), &["--step", "3mm"]).column("position"), ["4.5", "7.5", "10.5"]);
    props(&obj(&cuboid([0.0; 3], [9.0, 1.0, 2.0])), &[]).assert_area(9.0, "longest along x");
}

#[test]
fn slices_through_vertices_flat_faces_and_concave_ones() {
    let steps = [
        cuboid([0.0; 3], [4.0, 4.0, 3.0]),
        cuboid([0.0, 0.0, 3.0], [1.0, 2.0, 1.0]),
        cuboid([0.0, 0.0, 5.5], [1.0, 1.0, 0.5]),
    ]
    .concat();
    assert_eq!(props(&binary(&steps), &["--slices", "3"]).column("area"), ["16.0", "2.0", "0.0"]);
    let equator = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [-1.0, 0.0, 0.0], [0.0, -1.0, 0.0]];
    let wedge = |it: usize| {
        [
            vec![equator[it], equator[(it + 1) % 4], [0.0, 0.0, 2.0]],
            vec![equator[(it + 1) % 4], equator[it], [0.0, 0.0, -2.0]],
        ]
    };
    props(&text(&[0, 1, 2, 3].map(wedge).concat()), &[]).assert_area(2.0, "");
    let channel = prism(
        &[
            [0.0, 0.0],
            [3.0, 0.0],
            [3.0, 4.0],
            [2.0, 4.0],
            [2.0, 1.0],
            [1.0, 1.0],
            [1.0, 4.0],
            [0.0, 4.0],
        ],
        [0.0, 5.0],
    );
    props(&obj(&channel), &["--axis", "y"]).assert_area(10.0, "");
}

#[test]
fn cavities_solids_that_meet_and_wrong_normals() {
    let turned = |faces: &[Face]| {
        faces.iter().map(|it| it.iter().rev().copied().collect()).collect::<Vec<Face>>()
    };
    let (outer, inner) = (cuboid([0.0; 3], [4.0, 4.0, 9.0]), cuboid([1.0; 3], [1.0, 2.0, 7.0]));
    let with = |other: &[Face]| props(&binary(&[&outer, other].concat()), &[]);
    with(&turned(&inner)).assert_area(14.0, "");
    with(&inner).assert_area(14.0, "taken for a hole");
    with(&cuboid([4.0, 1.0, 2.0], [1.0, 2.0, 6.0])).assert_area(18.0, "");
    with(&cuboid([3.0, 1.0, 2.0], [2.0, 2.0, 6.0])).assert_area(18.0, "were united");
    with(&cuboid([2.0, 2.0, 0.0], [4.0, 4.0, 9.0])).assert_area(28.0, "were united");
    with(&cuboid([2.0, 0.0, 0.0], [4.0, 4.0, 9.0])).assert_area(24.0, "were united");
    props(&binary(&[turned(&outer[..1]), outer[1..].to_vec()].concat()), &[]).assert_area(16.0, "");
}

#[test]
fn a_gap_fails_only_its_own_slices() {
    let mut faces =
        [cuboid([0.0; 3], [4.0, 4.0, 3.0]), cuboid([0.0, 0.0, 3.0], [2.0, 2.0, 3.0])].concat();
    faces.remove(0);
    let run = props(&binary(&faces), &["--slices", "2"]);
    run.assert_fails(1, "mesh (mesh:1): the mesh has a gap");
    assert_eq!(run.column("area"), ["", "4.0"]);
}

#[test]
fn stl_among_the_faces_of_obj_is_an_error() {
    let mixed =
        "v 0 0 0\nv 4 0 0\nv 0 6 0\nv 0 0 2\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4\nendfacet\n";
    Desk::new().with("a.obj", mixed).run(&["props", "a.obj"]).assert_fails(1, "a.obj:9");
}
