App\Barrow:
  relations:
    rel: self
    href: /barrow
