//! One field's exchange among the nodes of one level. On the finest level the nodes are voxels.
//!
//! Nearly all faces join nodes that lie beside each other in the lattice, and are worked on a page at a time. The rest
//! are listed as contacts.

use std::ops::Range;

use bioscape_machine::{LANES, lanes};

use crate::lattice::{Direction, Lattice};
use crate::pages::{Pages, Singles, window};
use crate::real::Real;

/// For each axis, the shares that pass up and down through a node's upper face.
pub enum Weights {
    /// The same at every open face.
    Uniform(Box<[[Singles; 2]; 3]>),
    /// With no drift the two ways are equal, and one array stands for both.
    Varying([Vec<Pages<f32>>; 3]),
}

impl Weights {
    /// From the two shares along each axis.
    pub fn uniform(shares: [[f32; 2]; 3]) -> Self {
        Self::Uniform(Box::new(shares.map(|ways| ways.map(|share| [share; LANES]))))
    }

    pub(crate) fn arrays(lattice: &Lattice, has_drift: bool) -> [Vec<Pages<f32>>; 3] {
        let ways = |axis| if lattice.axes.contains(&axis) { 1 + usize::from(has_drift) } else { 0 };
        [0, 1, 2].map(|axis| (0..ways(axis)).map(|_| Pages::zeros(lattice.pages())).collect())
    }

    pub(crate) fn has_drift(&self) -> bool {
        match self {
            Self::Uniform(axes) => axes.iter().any(|[up, down]| up[0] != down[0]),
            Self::Varying(axes) => axes.iter().any(|ways| ways.len() > 1),
        }
    }

    /// The shares that leave and enter in a direction, for 64 nodes and their neighbours from some places on.
    #[inline(always)]
    pub(crate) fn of_page(&self, own: usize, direction: Direction, other: usize) -> [&Singles; 2] {
        let is_up = direction % 2 == 1;
        let [up, down] = match self {
            Self::Uniform(axes) => axes[direction / 2].each_ref(),
            Self::Varying(axes) => {
                let ways = &axes[direction / 2];
                let lower = if is_up { own } else { other };
                [window(ways[0].flat(), lower), window(ways[ways.len() - 1].flat(), lower)]
            }
        };
        if is_up { [up, down] } else { [down, up] }
    }

    /// The same for one node.
    #[inline(always)]
    pub(crate) fn of_face(&self, own: usize, direction: Direction, other: usize) -> [f32; 2] {
        let is_up = direction % 2 == 1;
        let [up, down] = match self {
            Self::Uniform(axes) => axes[direction / 2].each_ref().map(|shares| shares[0]),
            Self::Varying(axes) => {
                let ways = &axes[direction / 2];
                [0, ways.len() - 1].map(|way| ways[way].flat()[if is_up { own } else { other }])
            }
        };
        if is_up { [up, down] } else { [down, up] }
    }
}

/// What lies beyond a contact.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Beyond {
    /// A node of the same level, such as one across a periodic edge.
    Node(u32),
    /// A held voxel.
    Voxel(u32),
    /// A held face, by its index in the field.
    Face(u32),
    /// A well-mixed field that pays for what it gives.
    Reactor(u32),
}

#[derive(Clone, Copy, Debug)]
pub struct Contact {
    pub node: u32,
    pub direction: u8,
    pub beyond: Beyond,
    /// The share of the node's value that leaves.
    pub outflow: f32,
    /// The share of the value beyond that enters.
    pub inflow: f32,
}

pub struct Flows {
    pub lattice: Lattice,
    pub weights: Weights,
    /// For each node, a bit for each direction in which it exchanges with the node beside it.
    pub links: Pages<u8>,
    /// In the order of their nodes.
    pub contacts: Vec<Contact>,
    /// The first contact of each page.
    starts: Vec<u32>,
    /// The indices of the contacts with a reactor.
    pub reactors: Vec<u32>,
    /// Whether two nodes of one colour exchange, as they do across an odd period.
    pub mixes_colours: bool,
    /// No node exchanges with one that is further away within its colour than so many pages.
    pub reach: usize,
}

impl Flows {
    pub fn new(lattice: Lattice, weights: Weights, links: Pages<u8>) -> Self {
        let starts = vec![0; lattice.pages() + 1];
        let reach = lattice.reach();
        Self {
            lattice,
            weights,
            links,
            contacts: Vec::new(),
            starts,
            reactors: Vec::new(),
            mixes_colours: false,
            reach,
        }
    }

    /// Takes contacts in any order, and joins those with the same ends.
    pub fn set_contacts(&mut self, mut contacts: Vec<Contact>) {
        let key = |contact: &Contact| (contact.node, contact.beyond, contact.direction);
        contacts.sort_by_key(key);
        contacts.dedup_by(|next, kept| {
            let is_same = key(next) == key(kept);
            if is_same {
                kept.outflow += next.outflow;
                kept.inflow += next.inflow;
            }
            is_same
        });
        let mut index = 0;
        for (page, start) in self.starts.iter_mut().enumerate() {
            index += contacts[index..].iter().take_while(|next| (next.node as usize) < page * LANES).count();
            *start = index as u32;
        }
        let colour = |node: u32| self.lattice.colour(node as usize);
        self.mixes_colours = (contacts.iter()).any(
            |contact| matches!(contact.beyond, Beyond::Node(other) if colour(other) == colour(contact.node)),
        );
        let page = |node: u32| node as usize % self.lattice.half / LANES;
        let distance = |contact: &Contact| match contact.beyond {
            Beyond::Node(other) => page(other).abs_diff(page(contact.node)),
            _ => 0,
        };
        self.reach = contacts.iter().map(distance).fold(self.lattice.reach(), usize::max);
        let is_with_reactor = |&index: &u32| matches!(contacts[index as usize].beyond, Beyond::Reactor(_));
        self.reactors = (0..contacts.len() as u32).filter(is_with_reactor).collect();
        self.contacts = contacts;
    }

    /// The indices of a page's contacts.
    #[inline(always)]
    pub fn contacts_in(&self, page: usize) -> Range<usize> {
        self.starts[page] as usize..self.starts[page + 1] as usize
    }

    /// The contacts with a reactor, and its index.
    pub fn with_reactors(&self) -> impl Iterator<Item = (&Contact, usize)> {
        self.reactors.iter().filter_map(|&index| match &self.contacts[index as usize] {
            contact @ Contact { beyond: Beyond::Reactor(reactor), .. } => Some((contact, *reactor as usize)),
            _ => None,
        })
    }

    /// Whether a node of a page exchanges with anything.
    pub fn has_any(&self, page: usize) -> bool {
        self.links[page] != [0; LANES] || !self.contacts_in(page).is_empty()
    }

    /// The nodes with which a node exchanges.
    pub fn neighbours(&self, node: usize) -> impl Iterator<Item = usize> {
        let beside = lanes(self.links.flat()[node].into()).map(move |way| self.lattice.beside(node, way));
        let contacts = self.contacts[self.contacts_in(node / LANES)].iter();
        beside.chain(contacts.filter_map(move |contact| match contact.beyond {
            Beyond::Node(other) if contact.node as usize == node => Some(other as usize),
            _ => None,
        }))
    }

    /// Adds a term for each link of a page. It is given the lane, the shares that leave and enter, and what `read`
    /// gives for the neighbours' first place.
    #[inline(always)]
    fn add_links<Number: Real, Others>(
        &self,
        page: usize,
        sums: &mut [Number; LANES],
        read: impl Fn(usize) -> Others,
        term: impl Fn(usize, f32, f32, &Others) -> Number,
    ) {
        let links = &self.links[page];
        let mut totals = *sums;
        for &axis in &self.lattice.axes {
            for direction in [2 * axis, 2 * axis + 1] {
                let first = self.lattice.beside(page * LANES, direction);
                let [outflows, inflows] = self.weights.of_page(page * LANES, direction, first);
                let others = read(first);
                let bit = 1 << direction;
                for lane in 0..LANES {
                    let term = term(lane, outflows[lane], inflows[lane], &others);
                    totals[lane] += if links[lane] & bit != 0 { term } else { Number::ZERO };
                }
            }
        }
        *sums = totals;
    }

    /// Adds what enters a page through its links, from the nodes of the other colour, which start at a place.
    #[inline(always)]
    pub fn add_inflow<Number: Real>(
        &self,
        page: usize,
        others: &[Number],
        start: usize,
        sums: &mut [Number; LANES],
    ) {
        self.add_links(
            page,
            sums,
            #[inline(always)]
            |first| window(others, first - start),
            #[inline(always)]
            |lane, _, inflow, others| Number::from(inflow) * others[lane],
        );
    }

    /// Adds what enters a page through its links, less what leaves. The two sides of a face compute the same bits, so
    /// rounding makes and loses nothing.
    #[inline(always)]
    pub fn add_gain<Number: Real>(
        &self,
        page: usize,
        values: &[Number],
        read: impl Fn(Number) -> Number,
        sums: &mut [Number; LANES],
    ) {
        let own = window(values, page * LANES);
        self.add_links(
            page,
            sums,
            #[inline(always)]
            |first| window(values, first),
            #[inline(always)]
            |lane, outflow, inflow, others| {
                Number::from(inflow) * read(others[lane]) - Number::from(outflow) * read(own[lane])
            },
        );
    }

    /// The share of each of a page's nodes that leaves it, through links and contacts.
    #[inline(always)]
    pub fn outflow(&self, page: usize) -> Singles {
        let mut sums = [0.0; LANES];
        self.add_links(page, &mut sums, |_| (), |_, outflow, _, ()| outflow);
        for contact in &self.contacts[self.contacts_in(page)] {
            sums[contact.node as usize % LANES] += contact.outflow;
        }
        sums
    }
}
