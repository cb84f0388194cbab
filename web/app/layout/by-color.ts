// A layout with one disk of vertices for each color. Colors with many edges between them lie close.
// In a disk, vertices with no neighbor of another color are in the middle, and the others lie on
// the side toward those neighbors.
import {
  forceCollide,
  forceLink,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from "d3-force";
import type { Listing, Point } from "../../scene/scene.js";

const SPACING = 52;
const GOLDEN_ANGLE = 2.39996;

interface Member {
  name: string;
  disk: Disk;
  degree: number;
  /** For each of this vertex's neighbors that has another color, that neighbor's disk. */
  foreign: Disk[];
}

interface Disk extends SimulationNodeDatum {
  members: Member[];
  radius: number;
  edgesTo: Map<Disk, number>;
}

/** How many vertices fit on a ring of a disk. Ring 0 is the single vertex at the center. */
const placesIn = (ring: number): number => Math.max(1, Math.floor(2 * Math.PI * ring));

function ringsOf(members: readonly Member[]): Member[][] {
  const rings: Member[][] = [];
  for (let at = 0; at < members.length; at += placesIn(rings.length - 1))
    rings.push(members.slice(at, at + placesIn(rings.length)));
  return rings;
}

function disksOf({ vertices, edges }: Listing, coloring: ReadonlyMap<string, string>): Disk[] {
  const disks = new Map<string | undefined, Disk>();
  const members = new Map<string, Member>();
  for (const name of vertices) {
    const disk: Disk = disks.get(coloring.get(name)) ?? {
      members: [],
      radius: 0,
      edgesTo: new Map(),
    };
    const member = { name, disk, degree: 0, foreign: [] };
    disks.set(coloring.get(name), disk);
    members.set(name, member);
    disk.members.push(member);
  }
  const meet = (member: Member, { disk }: Member): void => {
    member.degree++;
    if (member.disk === disk) return;
    member.foreign.push(disk);
    member.disk.edgesTo.set(disk, (member.disk.edgesTo.get(disk) ?? 0) + 1);
  };
  for (const [u, v] of edges) {
    const [a, b] = [members.get(u), members.get(v)] as [Member, Member];
    meet(a, b);
    meet(b, a);
  }
  for (const disk of disks.values()) disk.radius = SPACING * (ringsOf(disk.members).length - 0.5);
  return [...disks.values()].sort((a, b) => b.members.length - a.members.length);
}

/**
 * Positions the disks by a force simulation. Each is pulled toward the disk that it shares the most
 * edges with, and pushed apart from any that it overlaps.
 */
function arrangeDisks(disks: Disk[]): void {
  const gap = SPACING + (0.9 * (disks[0]?.radius ?? 0)) / Math.sqrt(disks.length);
  let area = 0;
  for (const [at, disk] of disks.entries()) {
    const distance = at === 0 ? 0 : Math.sqrt(area) + disk.radius + gap;
    disk.x = 1.5 * distance * Math.cos(GOLDEN_ANGLE * at);
    disk.y = distance * Math.sin(GOLDEN_ANGLE * at);
    area += (disk.radius + gap) ** 2;
  }
  const links = disks.flatMap((source) => {
    const [target] = [...source.edgesTo].sort((a, b) => b[1] - a[1])[0] ?? [];
    return target ? [{ source, target }] : [];
  });
  const steps = disks.length > 500 ? 30 : 300;
  forceSimulation(disks)
    .stop()
    .alphaDecay(1 - 0.002 ** (1 / steps))
    .force(
      "link",
      forceLink<Disk, (typeof links)[number]>(links)
        .distance(({ source, target }) => source.radius + target.radius + 2 * gap)
        .strength(0.1),
    )
    .force("x", forceX().strength(0.02))
    .force("y", forceY().strength(0.09))
    .force("collide", forceCollide<Disk>(({ radius }) => radius + gap).iterations(3))
    .tick(steps);
}

/**
 * The mean direction, as an angle, from a vertex's disk to those of its neighbors in other colors.
 */
function facing({ disk, foreign }: Member): number {
  let [x, y] = [0, 0];
  for (const other of foreign) {
    const [dx, dy] = [(other.x ?? 0) - (disk.x ?? 0), (other.y ?? 0) - (disk.y ?? 0)];
    x += dx / Math.hypot(dx, dy);
    y += dy / Math.hypot(dx, dy);
  }
  return Math.atan2(y, x);
}

export function layOutByColor(
  listing: Listing,
  coloring: ReadonlyMap<string, string>,
): Map<string, Point> {
  const disks = disksOf(listing, coloring);
  arrangeDisks(disks);
  const positions = new Map<string, Point>();
  const foreignShare = ({ foreign, degree }: Member): number => foreign.length / (degree || 1);
  for (const { members, x = 0, y = 0 } of disks) {
    const inward = members.toSorted(
      (a, b) => foreignShare(a) - foreignShare(b) || b.degree - a.degree,
    );
    for (const [ring, inRing] of ringsOf(inward).entries()) {
      const around = inRing
        .map((member) => ({ name: member.name, angle: facing(member) }))
        .sort((a, b) => a.angle - b.angle);
      // Space the ring's vertices evenly, rotated so that the middle one faces its neighbors.
      const middle = around.length >> 1;
      for (const [at, { name }] of around.entries()) {
        const angle = (around[middle]?.angle ?? 0) + (2 * Math.PI * (at - middle)) / around.length;
        positions.set(name, [
          Math.round(x + SPACING * ring * Math.cos(angle)) + 0,
          Math.round(y + SPACING * ring * Math.sin(angle)) + 0,
        ]);
      }
    }
  }
  return positions;
}
