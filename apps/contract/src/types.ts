export interface SignUpInput {
  name: string;
  email: string;
}

export interface User extends SignUpInput {
  id: number;
}

export interface Product {
  id: string;
  name: string;
  description: string;
  priceCents: number;
  stock: number;
}

export interface OrderInput {
  productId: string;
  quantity: number;
  /** From the payment service. */
  cardToken: string;
}

export interface Order {
  id: number;
  productId: string;
  quantity: number;
  totalCents: number;
}
