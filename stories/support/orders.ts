/** Made-up orders. The same count always gives the same records. */
export interface Order {
  id: number;
  customer: string;
  country: string;
  product: string;
  status: number;
  ordered: string;
  quantity: number;
  amount: number;
  discount: number | null;
  paid: boolean;
}

const words = (text: string): string[] => text.split(', ');
const PLACES = words(
  'Alder, Åsen, Birch, Cedar, Čertov, Delta, Écrins, Fjord, Granite, Harbor, Iris, Juniper, Kestrel, Lumen, Meadow, Nordic, Ōtaki, Pine, Quartz, River, Summit, Tidal, Überlinger, Vale, Willow, Zephyr',
);
const TRADES = words(
  'Bakery, Books, Cycles, Dental, Foods, Freight, Garden, Glass, Labs, Marine, Media, Metals, Optics, Print, Studio, Textiles, Timber, Tools',
);
const FORMS = words('Ltd, GmbH, AB, Inc., S.A., Co., Oy, B.V.');
const COUNTRIES = words(
  'Australia, Brazil, Canada, Côte d’Ivoire, Czechia, France, Germany, India, Japan, Kenya, Mexico, Norway, Spain, Sweden, Türkiye, United States',
);
const PRODUCTS = words(
  'Bookcase, Cable tray, Desk lamp, Filing cabinet, Monitor arm, Office chair, Standing desk, Whiteboard',
);
const DAYS = Array.from({ length: 1096 }, (_, day) => new Date(Date.UTC(2023, 0, 1 + day)).toISOString().slice(0, 10));

export const STATUSES = { 1: 'New', 2: 'Packed', 3: 'Shipped', 4: 'Delivered', 5: 'Returned' };

function createOrderMaker(): (id: number) => Order {
  let state = 2463534242;
  const below = (limit: number): number => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % limit;
  };
  const pick = (list: readonly string[]): string => list[below(list.length)];
  const customers = Array.from({ length: 4000 }, () => [pick(PLACES), pick(TRADES), pick(FORMS)].join(' '));
  return (id) => {
    const quantity = 1 + below(40);
    return {
      id,
      customer: pick(customers),
      country: pick(COUNTRIES),
      product: pick(PRODUCTS),
      status: 1 + below(5),
      ordered: pick(DAYS),
      quantity,
      amount: (quantity * (1500 + below(60_000))) / 100,
      discount: below(3) ? null : (1 + below(6)) / 20,
      paid: below(4) > 0,
    };
  };
}

export function makeOrders(count: number): Order[] {
  const make = createOrderMaker();
  return Array.from({ length: count }, (_, index) => make(index + 1));
}

/** Makes many orders a few at a time, so that the page stays alive meanwhile. */
export async function loadOrders(
  count: number,
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<Order[]> {
  const make = createOrderMaker();
  const orders: Order[] = [];
  while (orders.length < count) {
    signal.throwIfAborted();
    for (const end = Math.min(count, orders.length + 25_000); orders.length < end;)
      orders.push(make(orders.length + 1));
    onProgress(orders.length / count);
    await new Promise((resolve) => setTimeout(resolve));
  }
  return orders;
}
