fn main() {
    let vec: Vec<u8> = vec![1, 2, 3];
    let slice: Box<[u8]> = Box::new([1, 2, 3]);
    let array: Box<[u8; 3]> = Box::new([1, 2, 3]);
    let string = String::from("abc");
    let text: Box<str> = Box::from("abc");
    let maybe: Option<Box<u8>> = Some(Box::new(1));

    println!("Vec<u8>         {}", size_of_val(&vec));
    println!("Box<[u8]>       {}", size_of_val(&slice));
    println!("Box<[u8; 3]>    {}", size_of_val(&array));
    println!("String          {}", size_of_val(&string));
    println!("Box<str>        {}", size_of_val(&text));
    println!("Option<Box<u8>> {}", size_of_val(&maybe));
}
